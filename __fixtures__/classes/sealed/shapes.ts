import { defclass } from "classy.macro";

export const Shape = defclass.sealed("geometry/Shape")`
  abstract area(this): number;
  describe(this) { return "area " + this.area() }
`;
export const Square = defclass`extends Shape; was "Box"; @was("width") side = 2; area(this) { return this.side ** 2 }`;
export const Point = defclass.sealed`x = 0; twice(this) { return this.get() * 2 } get(this) { return this.x }`;
