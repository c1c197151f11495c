import { linkBuild } from "./build.ts";
import { noHeritage, openClass } from "./class.ts";
import type { LinkedDefinition } from "./definition.ts";
import { joinFamilies } from "./families.ts";
import type { Class, Origin } from "./link-format.ts";
import { readParent } from "./parents.ts";
import { tableDispatcher } from "./tables.ts";

/** Merges a class with its parents, by the rules that the compiler follows within one file. */
export function linkClass(origin: Origin, definition: LinkedDefinition): Class {
  const { tag, abstract, variant: variantFor } = definition;
  const heritage = noHeritage();
  const given = definition.parents.map(([label, read]) => readParent(heritage, tag, label, read));
  const build = linkBuild(definition, heritage);
  // Plain objects count too, which the link does not list.
  const variant = variantFor && (() => variantFor(given));
  const linked = openClass(origin, { ...definition, build, variant, dispatcher: tableDispatcher }, heritage);
  const { dispatch, __classy__: link } = linked;

  for (const parent of heritage.parents) {
    for (const name in parent.dispatch) {
      if (Object.hasOwn(dispatch, name)) continue;
      throw new TypeError(`${name} is a static function in ${tag}, but a method in ${parent.__classy__.tag}`);
    }
  }
  for (const name in abstract ? {} : link.abstract) {
    throw new TypeError(`${tag} does not implement ${name}, which ${link.abstract![name]} declares abstract`);
  }
  definition.bind?.(definition.calls!, linked, heritage.members);
  joinFamilies(linked);
  return linked;
}
