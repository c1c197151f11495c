import { ShowMark } from "../marks.ts";
import { callable, primitiveForms } from "../walk/by-value.ts";
import type { Walk } from "../walk/walk.ts";
import { showArray, showDate, showFields, showMap, showPrimitive, showRecord, showSet } from "./forms.ts";

export const showWalk: Walk<string> = {
  link: ShowMark.__classy__,
  method: "show",
  forms: {
    ...primitiveForms(showPrimitive),
    Date: showDate,
    Array: showArray,
    Set: showSet,
    Map: showMap,
    Record: showRecord,
  },
  fields: showFields,
};

export const ShowByValue = callable(showWalk);
