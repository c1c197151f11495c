import { defclass, definst, deftypeclass } from "classy.macro";

export const Shape = defclass`
  abstract;
  name = "shape";
  abstract area(this): number;
  describe(this) {
    return this.area() > 1 ? "large" : "small";
  }
`;

export const Square = defclass`
  extends Shape;
  side = 2;
  area(this) {
    return this.side * this.side;
  }
  grow(this) {
    return Square.new({ side: this.side + 1 });
  }
`;

export const Sized = deftypeclass`abstract size(value: T): number;`;

definst(Sized)`
  for string;
  size(text) {
    return text.length;
  }
`;
