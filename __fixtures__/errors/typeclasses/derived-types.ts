import { defclass, definst, deftypeclass } from "classy.macro";

const Collide = deftypeclass`<A, B>; abstract collide(a: A, b: B): string;`;
const Ship = defclass`x = 0;`;
const Rock = defclass`x = 0;`;
definst(Collide)`for Ship, Rock; derived`;
