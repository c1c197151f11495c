import { defclass } from "classy.macro";

export const Tool = defclass("Tool")`
  weight = 1;
`;
