import { defclass } from "classy.macro";

// Every Shape is in this file, so the type is a union.
const Shape = defclass.sealed`
  abstract area(this): number;
`;

const Square = defclass`
  extends Shape;
  side = 1;
  area(this) {
    return this.side ** 2;
  }
`;

const Circle = defclass`
  extends Shape;
  radius = 1;
  area(this) {
    return Math.PI * this.radius ** 2;
  }
`;

function width(shape: Shape): number {
  switch (shape.__struct__) {
    case "Square":
      return shape.side;
    case "Circle":
      return shape.radius * 2;
  }
}

for (const shape of [Square.new({ side: 3 }), Circle.new()]) {
  console.log(width(shape), Shape.dispatch.area(shape));
}
