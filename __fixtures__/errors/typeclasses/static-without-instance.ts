import { deftypeclass } from "classy.macro";

const Zero = deftypeclass`zero() {} static twice() { return this.zero() }`;
