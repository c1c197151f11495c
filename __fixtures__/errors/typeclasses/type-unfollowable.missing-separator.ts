import { deftype } from "classy.macro";
import type { Brand } from "./brand.js";

const Shop = deftype`{ id: string & Brand<"shop"> opened: Date }`;
