import { deftypeclass, infix } from "classy.macro";

const Join = deftypeclass`@operator("<>") abstract join(a: T, b: T): T;`;
infix(Join)`${1} <> <> ${2}`;
