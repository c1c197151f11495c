import type { TypeClassLink } from "../../helpers/typeclasses/format/links.ts";
import { heldTypeName } from "../../helpers/typeclasses/type-name.ts";
import { isDate, isMap, isPlainObject, isRecord, isSet } from "../values/kinds.ts";
import { equalArrays, equalMaps, equalRecords, equalSets, samePrimitive } from "./collections.ts";

let link: TypeClassLink | undefined;

/** `Eq` announces itself, since importing it would put it in every bundle that has a law which compares. */
export function compareBy(typeClass: object): void {
  link = (typeClass as { __classy__: TypeClassLink }).__classy__;
  link.tellsApart = true;
}

/** The equality in the prelude's laws: `Eq`, or field by field for a classy class that has no `Eq`. */
export function alike(a: unknown, b: unknown): boolean {
  if (Array.isArray(a)) return equalArrays(a, b as unknown[], alike);
  if (isSet(a)) return equalSets(a, b as typeof a, alike);
  if (isMap(a)) return equalMaps(a, b as typeof a, alike, alike);
  if (isPlainObject(a) && (isRecord(a) || !link?.find(a, { stack: [] }).instance)) {
    return equalRecords(a, b as typeof a, alike);
  }
  if (link) return link.byValue().equal!(a, b) === true;
  if (isDate(a)) return isDate(b) && samePrimitive(a.getTime(), b.getTime());
  if (Object(a) !== a) return samePrimitive(a, b);
  throw new TypeError(`Eq.equal: no Eq for ${heldTypeName(a, 0)}`);
}
