import { defclass } from "classy.macro";
import { circlePath } from "./geometry";
import { Shape } from "./shape";

/** Shapes, other orbits among them, spaced evenly round a centre. */
export const Orbit = defclass("Orbit")`
  extends ${Shape};
  centre: Shape;
  moons: Shape[] = [];

  area(this): number {
    return this.moons.reduce(
      (sum, moon) => sum + Shape.dispatch.area(moon),
      Shape.dispatch.area(this.centre),
    );
  }
  outline(this): string {
    return circlePath(this.radius);
  }
  describe(this): string {
    return Shape.dispatch.describe(this.centre) + " with " + this.moons.length + " moons";
  }

  grow(this): this {
    return this.map((part) => Shape.dispatch.grow(part));
  }
  turn(this, degrees: number): this {
    return { ...this.map((part) => Shape.dispatch.turn(part, degrees)), angle: this.angle + degrees };
  }
  paint(this, shift: number): this {
    return this.map((part) => Shape.dispatch.paint(part, shift));
  }

  map(this, change: (part: Shape) => Shape): this {
    return { ...this, centre: change(this.centre), moons: this.moons.map(change) };
  }
`;
