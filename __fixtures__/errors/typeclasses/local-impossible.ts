import { definst, deftypeclass } from "classy.macro";

const Print = deftypeclass`abstract print(a: T): string;`;
definst(Print)`local; for number; print(a) {}`.else`for string; print(a) {}`;
