import type { Fields } from "../../data/values/kinds.ts";
import type { Instance, TypeClassLink } from "../../helpers/typeclasses/format/links.ts";
import type { RecursiveType, Type } from "../../helpers/types/type.ts";
import { expected } from "./error.ts";
import { markOf } from "./mark.ts";
import { isTrying } from "./trials.ts";
import type { JsonValue } from "./value.ts";

export interface Codec<T = unknown> {
  encode(value: T): JsonValue;
  decode(data: unknown): T;
}

export function linkOf(typeClass: object): TypeClassLink {
  return (typeClass as { __classy__: TypeClassLink }).__classy__;
}

export function codecOf({ instance }: { readonly instance: Instance }): Codec {
  return instance as unknown as Codec;
}

/** What an instance was declared for. One that goes by value has nothing. */
export function typeServedBy(codec: object): Type | undefined {
  const type = (codec as Instance).__classy__?.types[0];
  return type && unwound(type);
}

export function unwound(type: Type): Type {
  return type.kind === "recursive" ? (type as RecursiveType).target() : type;
}

/**
 * `Json.encode([date])` does not know its type, and marks the item. `Date[]` must read that all the same.
 * Any other mark is left for the codec, which may choose by it, or pass it on to one that does.
 */
export function decodeWith<T>(codec: Codec<T>, data: unknown): T {
  const name = markOf(data);
  const type = name === undefined ? undefined : typeServedBy(codec);
  if (!type || type.kind === "object") return codec.decode(data);
  const isBuiltIn = /builtin|literal|tuple|variadic/.test(type.kind);
  // Between `{ at: string }` and `{ at: Date }`, the mark decides.
  if (isBuiltIn && isTrying() && /^(Date|Set|Map|bigint|number|undefined)$/.test(name!)) {
    if (name !== type.lineage[0]) expected(type.name, data);
  }
  return isBuiltIn || name === type.name ? decodeWith(codec, unmark(data)) : codec.decode(data);
}

/** A union, an enum in it and a subclass may each add a mark. */
const MAXIMUM_MARKS = 4;

/** Marks are not levels of nesting, so an endless chain of them has to be refused here. */
export function unmark(data: unknown): unknown {
  const { value } = data as Fields;
  let inner = value;
  for (let count = 1; markOf(inner) !== undefined; count++) {
    if (count === MAXIMUM_MARKS) expected("a value", inner);
    inner = (inner as Fields).value;
  }
  return value;
}
