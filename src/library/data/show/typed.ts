import { readingTypes } from "../walk/typed.ts";
import { withInstances } from "../written.ts";
import { showPrimitive } from "./forms.ts";
import { ShowByValue, showWalk } from "./index.ts";

export const ShowByType = readingTypes(ShowByValue, {
  walk: showWalk,
  enumeration: (entries) => (value) =>
    entries.find((entry) => entry.value === value)?.name ?? showPrimitive(value),
});
export const ShowWithInstances = /*#__PURE__*/ withInstances(ShowByType);
