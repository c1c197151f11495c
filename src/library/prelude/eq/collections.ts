import { isMap, isPlainObject, isSet } from "../values/kinds.ts";
import { enter, leave } from "../values/nesting.ts";

export type Equal<T = unknown> = (a: T, b: T) => boolean;

export function samePrimitive(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

export function equalArrays<T>(
  a: readonly T[],
  b: readonly T[],
  equal: Equal<T>,
  at?: (index: number) => Equal<T>,
): boolean {
  if (a === b) return true;
  if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
  enter("Eq.equal", a, b);
  try {
    for (let index = 0; index < a.length; index++) {
      const left = a[index] as T;
      const right = b[index] as T;
      if (left !== right && !(at ? at(index) : equal)(left, right)) return false;
    }
    return true;
  } finally {
    leave();
  }
}

/** The order of the keys does not count. */
export function equalRecords<T>(
  a: Readonly<Record<string, T>>,
  b: Readonly<Record<string, T>>,
  equal: Equal<T>,
  at?: (key: string) => Equal<T>,
): boolean {
  if (a === b) return true;
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  const keys = Object.keys(a);
  const otherKeys = Object.keys(b);
  if (keys.length !== otherKeys.length) return false;
  enter("Eq.equal", a, b);
  try {
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]!;
      if (key !== otherKeys[index] && !Object.prototype.propertyIsEnumerable.call(b, key)) return false;
      const left = a[key] as T;
      const right = b[key] as T;
      if (left !== right && !(at ? at(key) : equal)(left, right)) return false;
    }
    return true;
  } finally {
    leave();
  }
}

export function equalSets<T>(a: ReadonlySet<T>, b: ReadonlySet<T>, equal: Equal<T>): boolean {
  if (a === b) return true;
  if (!isSet(a) || !isSet(b) || a.size !== b.size) return false;
  enter("Eq.equal", a, b);
  try {
    const left: T[] = [];
    for (const item of Array.from(a)) if (!b.has(item)) left.push(item);
    if (left.length === 0) return true;
    const right = Array.from(b).filter((item) => !a.has(item));
    return pairOff(left, right, equal);
  } finally {
    leave();
  }
}

export function equalMaps<K, V>(
  a: ReadonlyMap<K, V>,
  b: ReadonlyMap<K, V>,
  equalValues: Equal<V>,
  equalKeys: Equal<K>,
): boolean {
  if (a === b) return true;
  if (!isMap(a) || !isMap(b) || a.size !== b.size) return false;
  enter("Eq.equal", a, b);
  try {
    const left = new Set<K>();
    for (const [key, value] of Array.from(a))
      if (!b.has(key) || !equalValues(value, b.get(key) as V)) left.add(key);
    if (left.size === 0) return true;
    const right = Array.from(b.keys()).filter((key) => left.has(key) || !a.has(key));
    // The values under one key have been compared. Doing so again would double the work at each level.
    return pairOff(
      Array.from(left),
      right,
      (one, other) =>
        !samePrimitive(one, other) &&
        equalKeys(one, other) &&
        equalValues(a.get(one) as V, b.get(other) as V),
    );
  } finally {
    leave();
  }
}

/**
 * Whether each item has a partner of its own: a `Set` may hold two equal objects, so being found is not enough.
 * It takes linear time when the orders agree, as they do in a clone.
 */
function pairOff<T>(left: readonly T[], right: T[], equal: Equal<T>): boolean {
  for (let start = 0; start < left.length; start++) {
    let index = start;
    while (index < right.length && !equal(left[start] as T, right[index] as T)) index++;
    if (index === right.length) return false;
    right[index] = right[start] as T;
  }
  return true;
}
