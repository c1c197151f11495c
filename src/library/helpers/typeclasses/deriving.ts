import { derived } from "./derived.ts";
import type { ClassyClass } from "./format/classes.ts";
import type { Deriver, InstanceDefinition } from "./format/links.ts";
import { headsOf, instance } from "./instance.ts";
import { extendsTypeClass } from "./methods.ts";
import { replacedBy } from "./register.ts";
import { typeClassLink } from "./type-class-link.ts";

/** The `deriving` clause: each item is a type class, or a pair of one and what `via` returns. */
export function deriving(owner: ClassyClass, ...items: unknown[]): ClassyClass {
  const { tag, origin, variant } = owner.__classy__;
  const entries = items.map((item) => (Array.isArray(item) ? item : [item]) as [unknown, Deriver?]);
  const links = entries.map(([typeClass]) => typeClassLink(typeClass, `A type class that ${tag} derives`));
  const base: InstanceDefinition = { for: [["named", tag, owner]], variant };
  // If one is refused, no other may have reached the values of the class that had the tag first.
  for (const link of links.slice(1))
    replacedBy(link, { types: headsOf(base)[0]!, source: origin, definition: base });
  entries.forEach(([typeClass], index) => {
    // In `deriving Semigroup, Monoid via string`, the `via` is meant for both.
    const entry = entries.find(
      ([, via], at) => via && at >= index && extendsTypeClass(links[at]!, links[index]!),
    );
    instance(typeClass, origin!, { ...base, derive: entry?.[1] ?? derived });
  });
  return owner;
}
