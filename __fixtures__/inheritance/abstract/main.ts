import { defclass } from "classy.macro";

function attempt(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    return String(error);
  }
}

const Shape = defclass`
  abstract area(this): number;
  abstract corners(this): number;
  report(this) { return this.area() + "/" + this.corners() }
`;
const Polygon = defclass`
  abstract
  extends Shape
  corners(this) { return 3 }
`;
const Unit = defclass`area(this) { return 1 }`;
const Tile = defclass`extends Polygon, Unit;`;
const Reopened = defclass`extends Tile; abstract area(this): number;`;

console.log(Shape.report(Tile.new()), Polygon.new(), Shape.dispatch.corners(Polygon.new()));
console.log(attempt(() => Shape.report(Polygon.new())));
console.log(attempt(() => Unit.dispatch.area(Reopened.new())));
