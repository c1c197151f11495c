import { defclass } from "classy.macro";

export const Shape = defclass`name(this) { return "shape" }`;
export const Square = defclass`extends Shape;`;
