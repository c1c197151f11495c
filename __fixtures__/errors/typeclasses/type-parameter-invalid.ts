import { deftypeclass } from "classy.macro";

const Pair = deftypeclass`<A, A>;`;
