import { kindOfValue } from "../../helpers/values/kind-of-value.ts";
import { refuse } from "../../helpers/values/refuse.ts";
import { valueName } from "../../helpers/values/value-name.ts";
import { declaredForValue } from "../lookup.ts";
import { EqMark } from "../marks.ts";
import { isDate } from "../values/kinds.ts";
import type { Walk } from "../walk/walk.ts";
import { equalArrays, equalMaps, equalRecords, equalSets, samePrimitive } from "./forms.ts";

/** The equality in the prelude's laws: `Eq`, or field by field for a classy class that has no `Eq`. */
export function alike(a: unknown, b: unknown): boolean {
  const link = EqMark.__classy__;
  const kind = kindOfValue(a);
  const form = FORMS[kind];
  const hasEq = link.byValue && (kind === "class" ? declaredForValue(link, a) : !form);
  if (hasEq) return link.byValue!.equal!(a, b) === true;
  if (form) return kind === kindOfValue(b) && form(a as never, b as never, () => alike);
  if (kind === "Date") return isDate(b) && samePrimitive((a as Date).getTime(), b.getTime());
  return kind === "native" ? refuse(`Eq.equal: no Eq for ${valueName(a)}`) : samePrimitive(a, b);
}

// Not Eq's own, which would put that in every bundle that has a law which compares.
const FORMS: Walk<boolean>["forms"] = {
  Array: equalArrays,
  Set: equalSets,
  Map: equalMaps,
  Record: equalRecords,
  class: equalRecords,
};
