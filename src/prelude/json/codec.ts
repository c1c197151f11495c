import { expected } from "./error.ts";
import { isMarked, type Marked } from "./mark.ts";

export type JsonValue = null | boolean | number | string | JsonValue[] | { [key: string]: JsonValue };

export interface Codec<T = unknown> {
  encode(value: T): JsonValue;
  decode(data: unknown): T;
}

const markReaders = new WeakSet<object>();

/** Notes a codec that chooses between types, and so wants to see the mark. */
export function readingMarks<T>(codec: Codec): Codec<T> {
  markReaders.add(codec.decode);
  return codec as Codec<T>;
}

/** `Json.encode([date])` does not know its type, and marks the item. `Date[]` must read that all the same. */
export function decodeWith<T>(codec: Codec<T>, data: unknown): T {
  return codec.decode(isMarked(data) && !markReaders.has(codec.decode) ? unmark(data) : data);
}

/** A union, an enum in it and a subclass may each add a mark. */
const MAXIMUM_MARKS = 4;

/** Marks are not levels of nesting, so an endless chain of them has to be refused here. */
export function unmark(data: Marked): unknown {
  let inner = data.value;
  for (let count = 1; isMarked(inner); count++) {
    if (count === MAXIMUM_MARKS) expected("a value", inner);
    inner = inner.value;
  }
  return data.value;
}
