import { defclass, definst, deftypeclass } from "classy.macro";

export const Obj = defclass`legs = 4;`;
export const Join = deftypeclass`@operator("+") abstract join(left: T, right: T): T;`;
definst(Join)`for string; join(left, right) { return left + right }`;
