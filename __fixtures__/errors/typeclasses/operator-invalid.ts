import { deftypeclass } from "classy.macro";

const Join = deftypeclass`@operator("<a>") abstract join(a: T, b: T): T;`;
