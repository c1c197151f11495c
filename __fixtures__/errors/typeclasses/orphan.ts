import { definst } from "classy.macro";
import { Print } from "./print.js";

definst(Print)`for number; print() {}`;
