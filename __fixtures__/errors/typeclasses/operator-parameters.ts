import { deftypeclass } from "classy.macro";

const Choose = deftypeclass`@operator("?") abstract choose(a: T, b: T, c: T): T;`;
