import { defclass, definst, deftypeclass } from "classy.macro";

const Print = deftypeclass`abstract print(a: T): string;`;
const Note = defclass`text = "";`;
definst(Print)`for Note;`;
