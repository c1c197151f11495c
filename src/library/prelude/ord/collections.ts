import { isMap, isRecord, isSet } from "../values/kinds.ts";
import { enter, leave } from "../values/nesting.ts";
import { type Compare, comparePrimitives, compareUnlike, type Ordering } from "./primitives.ts";

/** As in a dictionary: the first difference decides, and a prefix comes first. */
export function compareArrays<T>(a: readonly T[], b: readonly T[], compare: Compare<T>): Ordering {
  if (!Array.isArray(b)) return compareUnlike(a, b);
  enter("Ord.compare", a, b);
  try {
    return compareInOrder(a, b as readonly T[], compare);
  } finally {
    leave();
  }
}

export function compareSets<T>(a: ReadonlySet<T>, b: ReadonlySet<T>, compare: Compare<T>): Ordering {
  return isSet(b) ? compareSorted(a, b, (set) => Array.from(set), compare) : compareUnlike(a, b);
}

export function compareMaps<K, V>(
  a: ReadonlyMap<K, V>,
  b: ReadonlyMap<K, V>,
  compareValues: Compare<V>,
  compareKeys: Compare<K>,
): Ordering {
  if (!isMap(b)) return compareUnlike(a, b);
  return compareSorted(a, b, (map) => Array.from(map), byEntry(compareKeys, compareValues));
}

export function compareRecords<T>(
  a: Readonly<Record<string, T>>,
  b: Readonly<Record<string, T>>,
  compare: Compare<T>,
): Ordering {
  return isRecord(b) ? compareKeyed(a, b, () => compare) : compareUnlike(a, b);
}

export function compareKeyed<T>(
  a: Readonly<Record<string, T>>,
  b: Readonly<Record<string, T>>,
  at: (key: string) => Compare<T>,
): Ordering {
  return compareSorted(
    a,
    b,
    (record) => Object.entries<T>(record),
    ([key, left], [other, right]) => comparePrimitives(key, other) || at(key)(left, right),
  );
}

function byEntry<K, V>(compareKeys: Compare<K>, compareValues: Compare<V>): Compare<[K, V]> {
  return (a, b) => compareKeys(a[0], b[0]) || compareValues(a[1], b[1]);
}

/** Sorted first, because `Eq` takes no notice of the order of insertion. */
function compareSorted<Whole, T>(
  a: Whole,
  b: Whole,
  list: (whole: Whole) => T[],
  compare: Compare<T>,
): Ordering {
  enter("Ord.compare", a, b);
  try {
    return compareInOrder(sorted(list(a), compare), sorted(list(b), compare), compare);
  } finally {
    leave();
  }
}

/** `sort` puts `undefined` last whatever we say, which would not be our order. */
function sorted<T>(items: T[], compare: Compare<T>): T[] {
  items.sort(compare);
  if (items.length > 1 && items.at(-1) === undefined) items.unshift(items.pop() as T);
  return items;
}

function compareInOrder<T>(a: readonly T[], b: readonly T[], compare: Compare<T>): Ordering {
  const length = Math.min(a.length, b.length);
  for (let index = 0; index < length; index++) {
    const order = compare(a[index] as T, b[index] as T);
    if (order !== 0) return order;
  }
  return comparePrimitives(a.length, b.length);
}
