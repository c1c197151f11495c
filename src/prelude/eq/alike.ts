import type { TypeClassLink } from "../../helpers/typeclasses/format.ts";
import { Eq } from "../eq.ts";
import { isMap, isPlainObject, isRecord, isSet } from "../values/kinds.ts";
import { equalArrays, equalMaps, equalRecords, equalSets } from "./collections.ts";

/** The equality in the prelude's laws: `Eq`, or field by field for a classy class that has no `Eq`. */
export function alike(a: unknown, b: unknown): boolean {
  if (Array.isArray(a)) return equalArrays(a, b as unknown[], alike);
  if (isSet(a)) return equalSets(a, b as typeof a, alike);
  if (isMap(a)) return equalMaps(a, b as typeof a, alike, alike);
  const link = (Eq as unknown as { __classy__: TypeClassLink }).__classy__;
  if (isPlainObject(a) && (isRecord(a) || !link.find(a, { stack: [] }).instance)) {
    return equalRecords(a, b as typeof a, alike);
  }
  return link.byValue().equal!(a, b) === true;
}
