import { defclass } from "classy.macro";
import { circlePath, polygonPath } from "./geometry";
import { Shape } from "./shape";

export const Circle = defclass("Circle")`
  extends ${Shape};

  area(this): number {
    return Math.PI * this.radius ** 2;
  }
  outline(this): string {
    return circlePath(this.radius);
  }
  describe(this): string {
    return "circle";
  }
  grow(this): this {
    return { ...this, radius: Math.min(this.radius + 2, 11) };
  }
`;

export const Polygon = defclass("Polygon")`
  extends ${Shape};
  corners = 3;

  area(this): number {
    return (this.corners / 2) * this.radius ** 2 * Math.sin((2 * Math.PI) / this.corners);
  }
  outline(this): string {
    return polygonPath(this.corners, () => this.radius);
  }
  describe(this): string {
    return this.corners + "-sided polygon";
  }
  grow(this): this {
    return { ...this, corners: this.corners < 8 ? this.corners + 1 : 3 };
  }
`;

export const Star = defclass("Star")`
  extends Polygon;
  corners = 5;

  area(this): number {
    return (this.corners / 2) * this.radius ** 2 * Math.sin(Math.PI / this.corners);
  }
  outline(this): string {
    return polygonPath(2 * this.corners, (index) => this.radius / (index % 2 ? 2 : 1));
  }
  describe(this): string {
    return this.corners + "-pointed star";
  }
`;
