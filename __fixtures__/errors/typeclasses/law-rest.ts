import { deftypeclass } from "classy.macro";

const Print = deftypeclass`@law holds(...items: T[]) {}`;
