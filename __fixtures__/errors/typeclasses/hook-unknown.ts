import { deftypeclass } from "classy.macro";

const Print = deftypeclass`@derive record(shape) {}`;
