import { defclass } from "classy.macro";

export const Point = defclass`x = 0;`;
