import { deftypeclass } from "classy.macro";

const Negate = deftypeclass`@operator("-") abstract negate(a: T): T;`;
