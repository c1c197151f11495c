import { c as _c } from "react/compiler-runtime";
import { defclass } from "classy.macro";

export function useCounter() {
  const $ = _c(1);
  const t0 = defclass`count = 0;`;
  return ($[0] ??= t0);
}
