import type { Class, Link } from "./link-format.ts";
import { withoutPackage } from "./places.ts";

/** Refuses every descendant that links to the class but `heirs`, which the compiler saw in its file. */
export function sealed(made: Class, ...heirs: string[]): Class {
  const link = made.__classy__;
  const { admit } = link;
  link.sealed = true;
  const check = (descendant: Link, undo?: typeof leaveFamilies): void => {
    const { tag, origin } = descendant;
    if (heirs.includes(tag) && origin?.() === link.origin!()) return;
    undo?.(descendant, tag);
    throw new TypeError(
      `${tag} cannot join the sealed family of ${link.tag}. ` +
        `Define it in ${withoutPackage(link.origin!())}, and name its parent by the const that defines it`,
    );
  };
  link.admit = (descendant) => {
    check(descendant);
    admit?.(descendant);
  };
  // A subclass from an older compiler joins without asking.
  (link.onSubclass ??= []).unshift((subclass) => check(subclass.__classy__, leaveFamilies));
  return made;
}

export function leaveFamilies({ family, tables, parents }: Link, tag: string): void {
  delete family[tag];
  for (const name in tables) delete tables[name]![tag];
  for (const parent of parents) leaveFamilies(parent.__classy__, tag);
}
