import { definst, deftypeclass } from "classy.macro";

const Print = deftypeclass`abstract print(a: T): string;`;
definst(Print)`for number; abstract print(a: number): string;`;
