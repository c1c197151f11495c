import { definst, deftypeclass } from "classy.macro";

const Join = deftypeclass`@operator("<>") abstract join(a: T, b: T): T;`;
const Gather = deftypeclass`extends Join; abstract none(): T;`;
definst(Join)`for string; join(a, b) {}`;
definst(Gather)`for number; none() {}`;
