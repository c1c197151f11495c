import { defclass, definst, deftypeclass } from "classy.macro";

export const Print = deftypeclass`abstract print(value: T): string;`;
export const Display = deftypeclass`abstract print(value: T): string;`;
export const Report = deftypeclass`extends Print; minimal short | long; short(value: T) {} long(value: T) {}`;
export const Note = defclass`text = ""; author = "";`;
definst(Print)`for number; print(value) { return String(value) }`;
