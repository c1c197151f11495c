import { deftypeclass, summon } from "classy.macro";

const Print = deftypeclass`abstract print(a: T): string;`;
const printer = <T,>() => summon(Print)`T[]`;
