import { definst, deftypeclass } from "classy.macro";
import { combine } from "~/combine.js";

export const Merge = deftypeclass`
  abstract merge(a: T, b: T): T;
  @law commutative(a: T, b: T) { return this.merge(a, b) === this.merge(b, a) }
`;

definst(Merge)`for bigint; merge(a, b) { return ${combine}(a, b) }`;

console.log(Merge.merge(1n, 2n));
