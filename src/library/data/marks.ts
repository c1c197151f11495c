// All that `deriving` needs of a type class. The code that serves the classes comes with whoever calls it.
import { isEvaluatedAgain } from "../helpers/classes/families.ts";
import { bothPlaces } from "../helpers/classes/places.ts";
import type { ClassyClass } from "../helpers/values/class-format.ts";
import type { DataLink, DataTypeClass, Entry } from "./link.ts";

const links: DataLink[] = [];

/** An instance of Ord holds methods of Eq, so they all start afresh together. */
export function forgetAnswers(): void {
  for (const link of links) link.known = new WeakMap();
}

function mark(name: string): DataTypeClass {
  const entries: DataLink["entries"] = new Map();
  const roots: DataLink["roots"] = new Map();
  const link: DataLink = {
    name,
    entries,
    roots,
    known: new WeakMap(),
    admit(owner, details) {
      const own = owner.__classy__;
      const { tag, origin, variant } = own;
      const entry: Entry = { owner, origin, variant, ...details };
      const rival = entries.get(tag);
      const mirror = link.resolver?.admit(entry);
      if (!mirror && rival && !rival.implied && !isEvaluatedAgain(rival, entry)) {
        const places = bothPlaces(rival.origin!(), entry.origin!());
        throw new TypeError(
          `There are two ${name} instances for ${tag}: ${places}. Give one class its own tag`,
        );
      }
      const enter = (tags: string[]): void => {
        for (const each of tags) roots.set(each, (roots.get(each) ?? new Set<string>()).add(tag));
        forgetAnswers();
      };
      return () => {
        entries.set(tag, entry);
        enter(Object.getOwnPropertyNames(own.family));
        (own.onSubclass ??= []).push(({ __classy__: { tag, was = [] } }) => enter([tag, ...was]));
        mirror?.();
      };
    },
  };
  links.push(link);
  return { __classy__: link };
}

/** A class that derives this, and has no Eq yet, derives that too. */
function markAboveEq(name: string, { __classy__: superclass }: DataTypeClass): DataTypeClass {
  const typeClass = mark(name);
  const { admit } = typeClass.__classy__;
  const hasEq = ({ __classy__: { tag, parents } }: ClassyClass, isAncestor: boolean): boolean => {
    const entry = superclass.entries.get(tag);
    // Its own may be left from an earlier evaluation.
    return entry ? isAncestor || !entry.implied : parents.some((parent) => hasEq(parent, true));
  };
  typeClass.__classy__.superclass = superclass;
  typeClass.__classy__.admit = (owner, details) => {
    const enter = admit(owner, details);
    return () => {
      if (!details && !hasEq(owner, false)) superclass.admit(owner, { implied: true })();
      enter();
    };
  };
  return typeClass;
}

export const EqMark = /*#__PURE__*/ mark("Eq");
export const OrdMark = /*#__PURE__*/ markAboveEq("Ord", EqMark);
export const HashMark = /*#__PURE__*/ markAboveEq("Hash", EqMark);
export const ShowMark = /*#__PURE__*/ mark("Show");
export const JsonMark = /*#__PURE__*/ mark("Json");
