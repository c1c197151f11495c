import { definst, deftypeclass } from "classy.macro";

const Join = deftypeclass`@operator("<>") abstract join(a: T, b: T): T;`;
const Gather = deftypeclass`extends Join; abstract none(): T;`;
definst(Gather)`for number; none() {} join(a, b) {}`;
