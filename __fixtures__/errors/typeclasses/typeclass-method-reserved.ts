import { deftypeclass } from "classy.macro";

const Odd = deftypeclass`__classy__() {}`;
