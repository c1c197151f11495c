import { heldTypeName } from "../../helpers/values/value-name.ts";
import { isNothing } from "../values/kinds.ts";

export type Ordering = -1 | 0 | 1;

/** Strings go by UTF-16 code unit, so the order is the same in every locale. */
export function comparePrimitives(a: unknown, b: unknown): Ordering {
  if (a === b) return 0;
  if (typeof a !== typeof b || a === null) return compareUnlike(a, b);
  if ((a as number) < (b as number)) return -1;
  if ((a as number) > (b as number)) return 1;
  return a === a ? -1 : b === b ? 1 : 0;
}

/** Values of two types have an order only when one is `null` or `undefined`. */
export function compareUnlike(a: unknown, b: unknown): Ordering {
  if (!isNothing(a) && !isNothing(b)) {
    throw new TypeError(`Ord.compare: cannot order ${heldTypeName(a, 0)} against ${heldTypeName(b, 0)}`);
  }
  const rank = (value: unknown): number => (value === undefined ? 0 : value === null ? 1 : 2);
  return comparePrimitives(rank(a), rank(b));
}
