import { definst, deftypeclass } from "classy.macro";

const Print = deftypeclass`abstract print(a: T): string;`;
definst(Print)`for T[]; print() {}`;
definst(Print)`for string | Array<U>; print() {}`;
