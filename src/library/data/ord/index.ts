// A union's members have the order in which they are written, so Ord cannot do without types.
import type { Methods } from "../../helpers/values/class-format.ts";
import { EqByType } from "../eq/typed.ts";
import { OrdMark } from "../marks.ts";
import { callable, primitiveForms } from "../walk/by-value.ts";
import { readingTypes } from "../walk/typed.ts";
import type { Walk } from "../walk/walk.ts";
import { withInstances } from "../written.ts";
import { compareArrays, compareFields, compareMaps, compareRecords, compareSets } from "./forms.ts";
import { comparePrimitives, compareUnlike, type Ordering } from "./primitives.ts";

const walk: Walk<Ordering> = {
  link: OrdMark.__classy__,
  method: "compare",
  forms: {
    ...primitiveForms(comparePrimitives),
    symbol: undefined,
    Date: (a: Date, b: Date) => comparePrimitives(a.getTime(), b.getTime()),
    Array: compareArrays,
    Set: compareSets,
    Map: compareMaps,
    Record: compareRecords,
  },
  fields: () => compareFields,
  unlike: compareUnlike,
};

function extremes(self: Methods): Methods {
  return {
    min: (a, b) => ((self.compare!(a, b) as Ordering) <= 0 ? a : b),
    max: (a, b) => ((self.compare!(a, b) as Ordering) >= 0 ? a : b),
  };
}

export const OrdByType = readingTypes(
  callable(walk, extremes, EqByType),
  {
    walk,
    apart: comparePrimitives,
    enumeration(entries) {
      const ranks = new Map(entries.map(({ value }, index) => [value, index]));
      // Called by value, `a` may be a member only by chance.
      return (a, b) =>
        ranks.has(a) && ranks.has(b)
          ? comparePrimitives(ranks.get(a), ranks.get(b))
          : comparePrimitives(a, b);
    },
    // Two lengths put different items at one place, so the shorter comes first.
    endedTuple: (a: unknown[], b: unknown[], at) =>
      comparePrimitives(a.length, b.length) || compareArrays(a, b, at),
  },
  { without: "symbol", methods: EqByType.__classy__.methods },
);
export const OrdWithInstances = /*#__PURE__*/ withInstances(OrdByType);
