import { enter, leave } from "../values/nesting.ts";
import { type HashOf, hashString, mix } from "./primitives.ts";

const SEED = 0x510e527f;

export function hashArray<T>(items: readonly T[], hash: HashOf<T>): number {
  enter("Hash.hash", items);
  try {
    let state = mix(SEED, items.length);
    for (const item of items) state = mix(state, hash(item));
    return state;
  } finally {
    leave();
  }
}

export function hashSet<T>(items: ReadonlySet<T>, hash: HashOf<T>): number {
  return hashUnordered(items, items, hash);
}

export function hashMap<K, V>(map: ReadonlyMap<K, V>, hashValue: HashOf<V>, hashKey: HashOf<K>): number {
  return hashUnordered(map, map, ([key, value]) => mix(mix(SEED, hashKey(key)), hashValue(value)));
}

export function hashRecord<T>(record: Readonly<Record<string, T>>, hash: HashOf<T>): number {
  return hashKeyed(record, () => hash);
}

export function hashKeyed<T>(record: Readonly<Record<string, T>>, at: (key: string) => HashOf<T>): number {
  return hashUnordered(record, Object.keys(record), (key) => mix(hashString(key), at(key)(record[key] as T)));
}

/** A sum does not depend on the order, and unlike an exclusive or, does not cancel two equal items. */
function hashUnordered<T>(whole: object, items: Iterable<T>, hash: HashOf<T>): number {
  enter("Hash.hash", whole);
  try {
    let total = 0;
    for (const item of Array.from(items)) total = (total + mix(SEED, hash(item))) | 0;
    return mix(~SEED, total);
  } finally {
    leave();
  }
}
