import type { Fields } from "../values/kinds.ts";
import { enter, leave } from "../values/nesting.ts";
import type { Parts, Walk } from "../walk/walk.ts";
import { hashString, mix } from "./primitives.ts";

const SEED = 0x510e527f;

export function hashFields(tag: string): ReturnType<Walk<number>["fields"]> {
  const seed = hashString(tag);
  return (value, _, names, steps) => {
    enter("Hash.hash", value);
    try {
      let state = seed;
      for (let index = 0; index < names.length; index++)
        state = mix(state, steps[index]!(value[names[index]!]));
      return state;
    } finally {
      leave();
    }
  };
}

export function hashArray(items: readonly unknown[], _: unknown, at: Parts<number>): number {
  enter("Hash.hash", items);
  try {
    let state = mix(SEED, items.length);
    for (let index = 0; index < items.length; index++)
      state = mix(state, at(index, items.length)(items[index]));
    return state;
  } finally {
    leave();
  }
}

export function hashSet(items: ReadonlySet<unknown>, _: unknown, at: Parts<number>): number {
  return hashUnordered(items, items, at(0));
}

export function hashMap(map: ReadonlyMap<unknown, unknown>, _: unknown, at: Parts<number>): number {
  return hashUnordered(map, map, ([key, value]) => mix(mix(SEED, at(0)(key)), at(1)(value)));
}

export function hashRecord(record: Fields, _: unknown, at: Parts<number>): number {
  return hashUnordered(record, Object.keys(record), (key) => mix(hashString(key), at(key)(record[key])));
}

/** A sum does not depend on the order, and unlike an exclusive or, does not cancel two equal items. */
function hashUnordered<T>(whole: object, items: Iterable<T>, hash: (item: T) => number): number {
  enter("Hash.hash", whole);
  try {
    let total = 0;
    for (const item of Array.from(items)) total = (total + mix(SEED, hash(item))) | 0;
    return mix(~SEED, total);
  } finally {
    leave();
  }
}
