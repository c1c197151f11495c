import type { Type } from "../../types/type.ts";
import type { Methods } from "../../values/class-format.ts";

/** What the resolver is asked about: a type, or the type of a value in hand. */
export interface Subject extends Type {
  args: Subject[];
  /** The value. A classy class is then known only by its tag. */
  held?: [unknown];
  /** The value is a field's default, so it stands for no wider type than its own. */
  exact?: boolean;
  /** On a type that is found by value: the methods for that, whose errors name a field. */
  byValue?(link: object): Methods;
}
