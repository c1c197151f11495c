import { deftypeclass, summon } from "classy.macro";

const Print = deftypeclass`abstract print(a: T): string;`;
summon(Print)`Map<string>`;
