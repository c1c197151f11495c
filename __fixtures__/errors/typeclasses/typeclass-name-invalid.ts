import { deftypeclass } from "classy.macro";

const name = "Print";
const Print = deftypeclass(name)`abstract print(a: T): string;`;
