import { c as _c } from "react/compiler-runtime";
import { infix } from "classy.macro";
import { Join } from "./join.js";

// React Compiler deleted the prop, which the text would now confuse with window.name.
export function useGreeting(t0) {
  const $ = _c(1);
  return ($[0] ??= infix(Join)`"Hi " <> name`);
}
