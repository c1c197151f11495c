import { deftypeclass, infix } from "classy.macro";

const Flip = deftypeclass`@operator("not") abstract flip(a: T): T;`;
infix(Flip)`not ready`;
