import { defclass } from "classy.macro";
import { Eq, Json } from "classy.macro/prelude";

export const Line = defclass("Line")`
  deriving ${Eq}, ${Json};
  title: string;

  /** In cents. */
  abstract amount(this): number;
  abstract detail(this): string;
  /** The line with one more of what it counts. */
  abstract increase(this): this;
`;
