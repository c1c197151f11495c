import { EqMark } from "../marks.ts";
import { callable, primitiveForms } from "../walk/by-value.ts";
import type { Walk } from "../walk/walk.ts";
import { equalArrays, equalFields, equalMaps, equalRecords, equalSets, samePrimitive } from "./forms.ts";

export const eqWalk: Walk<boolean> = {
  link: EqMark.__classy__,
  method: "equal",
  forms: {
    ...primitiveForms(samePrimitive),
    Date: (a: Date, b: Date) => samePrimitive(a.getTime(), b.getTime()),
    Array: equalArrays,
    Set: equalSets,
    Map: equalMaps,
    Record: equalRecords,
  },
  fields: () => equalFields,
  unlike: (a, b) => a === b,
};

export const EqByValue = callable(eqWalk, (self) => ({ notEqual: (a, b) => !self.equal!(a, b) }));
