import { defclass, definst, deftypeclass } from "classy.macro";

const Print = deftypeclass`abstract print(a: T): string;`;
definst(Print)`for Note; print() {}`;
const Note = defclass``;
