import { c as _c } from "react/compiler-runtime";
import { infix } from "classy.macro";
import { Join } from "./join.js";

export function useIsLong() {
  const $ = _c(1);
  const t0 = ($[0] ??= infix(Join));
  return t0`"a" <> "b"`.length > 1;
}
