import type { Methods } from "../../values/class-format.ts";
import type { TypeClass } from "../format/links.ts";

/** Puts a type class's `static` functions on it. Its instances do not have them. */
export function withStatics(made: TypeClass, statics: Methods): TypeClass {
  const link = made.__classy__;
  for (const name of Object.keys(statics)) {
    const owner = link.methods.get(name)?.owner;
    if (owner) {
      throw new TypeError(
        `${name} is a static function in ${link.name}, but a method in its superclass ${owner.name}`,
      );
    }
  }
  link.statics = { ...link.statics, ...statics };
  return Object.assign(made, statics);
}
