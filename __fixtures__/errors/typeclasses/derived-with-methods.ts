import { definst, deftypeclass } from "classy.macro";

const Print = deftypeclass`abstract print(a: T): string;`;
definst(Print)`for "red" | "green"; derived; print() {}`;
