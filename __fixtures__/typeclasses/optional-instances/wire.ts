import { deftypeclass } from "classy.macro";

export const Encode = deftypeclass("wire/Encode@1")`abstract encode(value: T): string;`;
