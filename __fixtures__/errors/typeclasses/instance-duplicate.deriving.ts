import { defclass, definst } from "classy.macro";
import { Print } from "./print.js";

const Note = defclass`deriving Print;`;
definst(Print)`for Note; print() {}`;
