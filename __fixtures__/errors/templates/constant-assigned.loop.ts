import { definst } from "classy.macro";
import { Show } from "./show.js";

const last = "";
definst(Show)`for string; show(text) { for (last of text); return last }`;
