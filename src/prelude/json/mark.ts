import { type Fields, tagOf } from "../values/kinds.ts";

/** Data with the name of its type, for where nothing else tells a `Date` from a string, or a `Set` from an array. */
export interface Marked {
  __type__: string;
  value: unknown;
}

export function mark<Data>(name: string, value: Data): { __type__: string; value: Data } {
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
