import type { Fields } from "../values/kinds.ts";
import { enter, leave } from "../values/nesting.ts";
import type { Parts, Step } from "../walk/walk.ts";

export function samePrimitive(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** The same object in both needs no look, which makes shared data quick. */
export function equalFields(a: Fields, b: Fields, names: string[], steps: Step<boolean>[]): boolean {
  enter("Eq.equal", a, b);
  try {
    for (let index = 0; index < names.length; index++) {
      const left = a[names[index]!];
      const right = b[names[index]!];
      if (left !== right && !steps[index]!(left, right)) return false;
    }
    return true;
  } finally {
    leave();
  }
}

export function equalArrays(a: readonly unknown[], b: readonly unknown[], at: Parts<boolean>): boolean {
  if (a === b || a.length !== b.length) return a === b;
  enter("Eq.equal", a, b);
  try {
    for (let index = 0; index < a.length; index++) {
      const left = a[index];
      const right = b[index];
      if (left !== right && !at(index, a.length)(left, right)) return false;
    }
    return true;
  } finally {
    leave();
  }
}

/** The order of the keys does not count. */
export function equalRecords(a: Fields, b: Fields, at: Parts<boolean>): boolean {
  if (a === b) return true;
  const keys = Object.keys(a);
  const others = Object.keys(b);
  const isShared = (key: string, index: number): boolean =>
    key === others[index] || Object.prototype.propertyIsEnumerable.call(b, key);
  return keys.length === others.length && keys.every(isShared) && equalFields(a, b, keys, keys.map(at));
}

export function equalSets(a: ReadonlySet<unknown>, b: ReadonlySet<unknown>, at: Parts<boolean>): boolean {
  return pairOff(a, b, (item) => b.has(item), at(0));
}

export function equalMaps(
  a: ReadonlyMap<unknown, unknown>,
  b: ReadonlyMap<unknown, unknown>,
  at: Parts<boolean>,
): boolean {
  const equalValues = (one: unknown, other: unknown): boolean => at(1)(a.get(one), b.get(other));
  return pairOff(
    a,
    b,
    (key) => b.has(key) && equalValues(key, key),
    // The values under one key have been compared. Doing so again would double the work at each level.
    (one, other) => !samePrimitive(one, other) && at(0)(one, other) && equalValues(one, other),
  );
}

type Keyed = ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;

/**
 * Whether each key that is not settled has a partner of its own: a `Set` may hold two equal objects, so being found
 * is not enough. It takes linear time when the orders agree, as they do in a clone.
 */
function pairOff(a: Keyed, b: Keyed, isSettled: (key: unknown) => boolean, equal: Step<boolean>): boolean {
  if (a === b || a.size !== b.size) return a === b;
  enter("Eq.equal", a, b);
  try {
    const left = new Set<unknown>();
    for (const key of Array.from(a.keys())) if (!isSettled(key)) left.add(key);
    const right = Array.from(b.keys()).filter((key) => left.has(key) || !a.has(key));
    let start = 0;
    for (const key of Array.from(left)) {
      let index = start;
      while (index < right.length && !equal(key, right[index])) index++;
      if (index === right.length) return false;
      right[index] = right[start++];
    }
    return true;
  } finally {
    leave();
  }
}
