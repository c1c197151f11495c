import type { TypeClassLink } from "../../helpers/typeclasses/format/links.ts";
import { resolveTypes } from "../../helpers/typeclasses/resolving/summon.ts";
import type { Type } from "../../helpers/types/type.ts";
import { isEquivalent } from "./subtype.ts";

export interface Conversions<A, B> {
  to(value: A): B;
  from(value: B): A;
}

let isReversing = false;

/** An `Iso` that nobody declared: between equivalent types, or the reverse of one that was. */
export function impliedIso<A, B>(typeClass: object, a: Type, b: Type): Conversions<A, B> | string {
  const missing = "no instance is declared either way round";
  if (isEquivalent(a, b))
    return { to: (value) => value as unknown as B, from: (value) => value as unknown as A };
  if (isReversing) return missing;
  isReversing = true;
  try {
    const { instance } = resolveTypes((typeClass as { __classy__: TypeClassLink }).__classy__, [b, a]);
    const reverse = instance as Conversions<B, A> | undefined;
    return reverse ? { to: reverse.from, from: reverse.to } : missing;
  } finally {
    isReversing = false;
  }
}
