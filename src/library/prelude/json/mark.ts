import { type Fields, tagOf } from "../../data/values/kinds.ts";
import { dialect } from "./dialect.ts";
import type { JsonValue } from "./value.ts";

/** Gives data the name of its type, for where nothing else tells a `Date` from a string, or a `Set` from an array. */
export function mark(name: string, value: JsonValue): JsonValue {
  return { [dialect.markKey]: name, value };
}

/** The name in a mark, if the data is one. */
export function markOf(data: unknown): string | undefined {
  if (typeof data !== "object" || data === null) return undefined;
  const name =
    (data as Fields).__type__ ?? (dialect.markKey !== "__type__" && (data as Fields)[dialect.markKey]);
  return typeof name === "string" && tagOf(data) === undefined ? name : undefined;
}

/** Under one of these keys, a value could pass a plain object off as something else. */
export function isReserved(key: string): boolean {
  return key === "__struct__" || key === "__type__" || key === dialect.markKey;
}
