import type { ClassyClass } from "./format/classes.ts";
import type { Description } from "./format/syntax.ts";

/** Only a class that has more to say about its fields than `types` can is passed through this. */
export function described(owner: ClassyClass, description: () => Description): ClassyClass {
  owner.__classy__.description = description;
  return owner;
}
