import { defclass, deftypeclass } from "classy.macro";

export const Shape = defclass("Shape")`
  size = 1;
  abstract label(this): string;
`;

export const Join = deftypeclass`
  lawless;
  @operator("<>") abstract join(a: T, b: T): T;
`;
