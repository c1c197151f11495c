import type { ClassyClass } from "../values/class-format.ts";
import type { Description } from "./syntax.ts";

/** Only a class that has more to say about its fields than `types` can is passed through this. */
export function described(owner: ClassyClass, description: () => Description): ClassyClass {
  owner.__classy__.description = description;
  return owner;
}
