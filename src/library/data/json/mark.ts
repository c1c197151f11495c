import { type Fields, tagOf } from "../values/kinds.ts";
import { call } from "./call.ts";
import { isFault } from "./fault.ts";

/** Gives data the name of its type, for where nothing else tells a `Date` from a string, or a `Set` from an array. */
export function mark(name: string, value: unknown): unknown {
  return isFault(value) ? value : { [call.dialect.markKey]: name, value };
}

/** The name in a mark, if the data is one. */
export function markOf(data: unknown): string | undefined {
  if (typeof data !== "object" || data === null || Array.isArray(data)) return undefined;
  const { markKey } = call.dialect;
  const name = (data as Fields).__type__ ?? (markKey !== "__type__" && (data as Fields)[markKey]);
  // A database that drops nulls leaves the mark for `undefined` with no value.
  return typeof name === "string" && ("value" in data || name === "undefined") && tagOf(data) === undefined
    ? name
    : undefined;
}

/** The usual key is read under any other too, so that data from before the switch keeps its classes. */
export function tagIn(data: unknown): unknown {
  const tag = (data as Fields | undefined)?.[call.dialect.tagKey];
  return tag === undefined ? (data as Fields | undefined)?.__struct__ : tag;
}
