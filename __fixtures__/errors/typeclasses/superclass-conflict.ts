import { deftypeclass } from "classy.macro";

const Print = deftypeclass`abstract print(a: T): string;`;
const Display = deftypeclass`abstract print(a: T): string;`;
const Both = deftypeclass`extends Print, Display;`;
