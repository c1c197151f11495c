import { c as _c } from "react/compiler-runtime";
import { infix } from "classy.macro";
import { Join } from "./join.js";

export function useGreeting(Name) {
  const $ = _c(1);
  return ($[0] ??= infix(Join)`"Hi " <> Name`);
}
