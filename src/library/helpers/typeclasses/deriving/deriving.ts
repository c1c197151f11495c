import { classType } from "../../types/simple-types.ts";
import type { ClassyClass } from "../../values/class-format.ts";
import { extendsTypeClass } from "../defining/methods.ts";
import { typeClassLink } from "../defining/type-class-link.ts";
import type { Deriver, InstanceDefinition } from "../format/links.ts";
import { instance } from "../instances/instance.ts";
import { replacedBy } from "../instances/register.ts";
import { derived, derivedDescribed } from "./derived.ts";

/** The `deriving` clause, in a family in which every annotation is a plain one. */
export function deriving(owner: ClassyClass, ...items: unknown[]): ClassyClass {
  return derivingBy(derived, owner, items);
}

export function derivingDescribed(owner: ClassyClass, ...items: unknown[]): ClassyClass {
  return derivingBy(derivedDescribed, owner, items);
}

/** Each item is a type class, or a pair of one and what `via` returns. */
export function derivingBy(derive: Deriver, owner: ClassyClass, items: unknown[]): ClassyClass {
  const { tag, origin, variant } = owner.__classy__;
  const entries = items.map((item) => (Array.isArray(item) ? item : [item]) as [unknown, Deriver?]);
  const links = entries.map(([typeClass]) => typeClassLink(typeClass, `A type class that ${tag} derives`));
  const base: InstanceDefinition = { for: [["named", tag, owner]], variant };
  // If one is refused, no other may have reached the values of the class that had the tag first.
  const steps = links.map((link, index) => {
    // In `deriving Semigroup, Monoid via string`, the `via` is meant for both.
    const via = entries.find(([, via], at) => via && at >= index && extendsTypeClass(links[at]!, link))?.[1];
    if (!via && link.admit) return link.admit(owner);
    replacedBy(link, { types: [classType(owner)], source: origin, definition: base });
    return () => instance(entries[index]![0], origin!, { ...base, derive: via ?? derive });
  });
  for (const step of steps) step();
  return owner;
}
