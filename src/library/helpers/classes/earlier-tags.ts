import { isEvaluatedAgain, onLinked } from "./families.ts";
import type { Callable, Class, Link } from "./link-format.ts";
import { bothPlaces } from "./places.ts";
import { tagOf } from "./values.ts";

/** Makes earlier tags lead where `tag` does. They are not enumerable, so that a list of the family has each class once. */
export function aliasTags({ family, tables }: Link, tag: string, was: string[]): void {
  for (const earlier of was) {
    family[earlier] = family[tag]!;
    Object.defineProperty(family, earlier, { enumerable: false });
    for (const name in tables) tables[name]![earlier] = tables[name]![tag]!;
  }
}

/** The clause `was`. The ancestors of a flat class know its earlier tags already. */
export function earlierTags(made: Class, was: string[]): void {
  const link = made.__classy__;
  const renew = (arg: unknown): unknown => (was.includes(tagOf(arg)) ? made.struct(arg as never) : arg);
  link.was = was;
  link.renewing =
    (method): Callable =>
    (...args) =>
      method(...args.map(renew));
  aliasTags(link, link.tag, was);
}

/** The clause `was` of a linked class: refuses a tag that is taken, and else follows the class into each family. */
export function linkEarlierTags(made: Class, was: string[]): void {
  const own = made.__classy__;
  const lineage = new Set([own]);
  lineage.forEach((ancestor) => {
    for (const parent of ancestor.parents) lineage.add(parent.__classy__);
    for (const tag of was) {
      const namesake = ancestor.family[tag];
      // One that was not linked is in the ancestor's file, and may not be initialised yet.
      const rival = namesake?.linked ? namesake().__classy__ : ancestor;
      // A reload may rename the class, but two calls of a function that give two tags make two classes.
      const isReplaced =
        !lineage.has(rival) &&
        rival.origin &&
        isEvaluatedAgain(rival, own) &&
        (rival.origin !== own.origin || rival.tag === own.tag);
      if (namesake && !isReplaced) {
        const places = bothPlaces(rival.origin?.(), own.origin!());
        throw new TypeError(
          `${own.tag} was "${tag}", so two classes in one family use that tag: ${places}. Keep it for one of them`,
        );
      }
    }
  });
  earlierTags(made, was);
  onLinked(own, (member) => {
    if (member === made) lineage.forEach((ancestor) => aliasTags(ancestor, own.tag, was));
  });
}
