import { deftypeclass, infix } from "classy.macro";

const Join = deftypeclass`@operator("<>") abstract join(a: T, b: T): T;`;
infix([Join][0])`1 <> 2 <> 3`;
