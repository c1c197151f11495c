import { deftypeclass } from "classy.macro";

const Flip = deftypeclass`@operator("~") flip(a: T) {} @operator("~") flop(a: T) {}`;
