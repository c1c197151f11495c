import { defclass } from "classy.macro";

export const Shape = defclass`
  abstract area(this): number;
  name(this) { return "shape" }
  unit() { return "cm" }
`;
export const Solid = defclass`extends Shape; abstract;`;
