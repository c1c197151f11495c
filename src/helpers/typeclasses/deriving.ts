import type { ClassyClass, Deriver, Origin } from "./format.ts";
import { instance } from "./instance.ts";
import { extendsTypeClass } from "./methods.ts";
import { typeClassLink } from "./type-class-link.ts";

/** The `deriving` clause: each type class with `derived`, or with what `via` returns. */
export function deriving(owner: ClassyClass, origin: Origin, ...entries: [unknown, Deriver][]): ClassyClass {
  const { tag } = owner.__classy__;
  const links = entries.map(([typeClass]) => typeClassLink(typeClass, `A type class that ${tag} derives`));
  entries.forEach(([typeClass, derive], index) => {
    // In `deriving Semigroup, Monoid via string`, the `via` is meant for both.
    const via = entries.find(
      ([, other], at) => "isVia" in other && at > index && extendsTypeClass(links[at]!, links[index]!),
    );
    instance(typeClass, origin, {
      for: [["named", tag, owner]],
      derive: "isVia" in derive ? derive : (via?.[1] ?? derive),
    });
  });
  return owner;
}
