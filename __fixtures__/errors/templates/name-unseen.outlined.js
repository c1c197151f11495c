import { c as _c } from "react/compiler-runtime";
import { infix } from "classy.macro";
import { Join } from "./join.js";

const suffix = "!";

// The component had a suffix of its own.
function _temp() {
  return infix(Join)`"Hi" <> suffix`;
}
