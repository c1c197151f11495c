import { EqByType } from "../eq/typed.ts";
import { readingTypes } from "../walk/typed.ts";
import { withInstances } from "../written.ts";
import { HashByValue, hashWalk } from "./index.ts";

export const HashByType = readingTypes(
  HashByValue,
  { walk: hashWalk },
  { methods: EqByType.__classy__.methods },
);
export const HashWithInstances = /*#__PURE__*/ withInstances(HashByType);
