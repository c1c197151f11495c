import { EqByValue } from "../eq/index.ts";
import { HashMark } from "../marks.ts";
import { callable, primitiveForms } from "../walk/by-value.ts";
import type { Walk } from "../walk/walk.ts";
import { hashArray, hashFields, hashMap, hashRecord, hashSet } from "./forms.ts";
import { hashPrimitive } from "./primitives.ts";

export const hashWalk: Walk<number> = {
  link: HashMark.__classy__,
  method: "hash",
  forms: {
    ...primitiveForms(hashPrimitive),
    Date: (date: Date) => hashPrimitive(date.getTime()),
    Array: hashArray,
    Set: hashSet,
    Map: hashMap,
    Record: hashRecord,
  },
  fields: hashFields,
};

export const HashByValue = callable(hashWalk, undefined, EqByValue);
