import { definst, deftypeclass } from "classy.macro";

const Print = deftypeclass`abstract print(a: T): string;`;
type Colour = "red" | "green";
definst(Print)`for Colour; print() {}`;
