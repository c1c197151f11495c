import { readingTypes } from "../walk/typed.ts";
import { withInstances } from "../written.ts";
import { EqByValue, eqWalk } from "./index.ts";

const methods = new Map([
  ["equal", { operator: "==" }],
  ["notEqual", { operator: "!=" }],
]);

export const EqByType = readingTypes(EqByValue, { walk: eqWalk }, { methods });
export const EqWithInstances = /*#__PURE__*/ withInstances(EqByType);
