import { deftypeclass } from "classy.macro";

const Print = deftypeclass`@law abstract holds(a: T): boolean;`;
