import { defclass } from "classy.macro";
import { Tool } from "./tool";

export const Saw = defclass("Saw")`
  extends ${Tool};
`;
