import { type Fields, tagOf } from "../values/kinds.ts";

export type JsonValue = null | boolean | number | string | JsonValue[] | { [key: string]: JsonValue };

export interface Codec<T = unknown> {
  encode(value: T): JsonValue;
  decode(data: unknown): T;
}

/** Data with the name of its type, for where nothing else tells a `Date` from a string, or a `Set` from an array. */
export interface Marked {
  __type__: string;
  value: unknown;
}

export function mark(name: string, value: JsonValue): JsonValue {
  return { __type__: name, value };
}

export function isMarked(data: unknown): data is Marked {
  return (
    typeof data === "object" &&
    data !== null &&
    typeof (data as Fields).__type__ === "string" &&
    tagOf(data) === undefined
  );
}

const markReaders = new WeakSet<object>();

/** Notes a codec that chooses between types, and so wants to see the mark. */
export function readingMarks<T>(codec: Codec): Codec<T> {
  markReaders.add(codec.decode);
  return codec as Codec<T>;
}

/** `Json.encode([date])` does not know its type, and marks the item. `Date[]` must read that all the same. */
export function decodeWith<T>(codec: Codec<T>, data: unknown): T {
  return codec.decode(isMarked(data) && !markReaders.has(codec.decode) ? data.value : data);
}
