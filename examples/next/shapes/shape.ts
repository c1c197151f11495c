import { defclass, type Struct } from "classy.macro";

export const Shape = defclass("Shape")`
  radius = 10;
  hue = 250;
  angle = 0;

  abstract area(this): number;
  /** An SVG path around the origin. */
  abstract outline(this): string;
  abstract describe(this): string;

  grow(this): this {
    return this;
  }
  turn(this, degrees: number): this {
    return { ...this, angle: this.angle + degrees };
  }
  paint(this, shift: number): this {
    return { ...this, hue: (this.hue + shift) % 360 };
  }
`;

export type Shape = Struct<typeof Shape>;
