import type { Fields } from "../values/kinds.ts";
import { enter, leave } from "../values/nesting.ts";
import type { Parts, Step } from "../walk/walk.ts";
import { comparePrimitives, type Ordering } from "./primitives.ts";

/** Field by field, in key order. */
export function compareFields(a: Fields, b: Fields, names: string[], steps: Step<Ordering>[]): Ordering {
  enter("Ord.compare", a, b);
  try {
    for (let index = 0; index < names.length; index++) {
      const order = steps[index]!(a[names[index]!], b[names[index]!]);
      if (order !== 0) return order;
    }
    return 0;
  } finally {
    leave();
  }
}

/** As in a dictionary: the first difference decides, and a prefix comes first. */
export function compareArrays(a: readonly unknown[], b: readonly unknown[], at: Parts<Ordering>): Ordering {
  enter("Ord.compare", a, b);
  try {
    return compareInOrder(a, b, at);
  } finally {
    leave();
  }
}

export function compareSets(a: ReadonlySet<unknown>, b: ReadonlySet<unknown>, at: Parts<Ordering>): Ordering {
  return compareSorted(a, b, (set) => Array.from(set), at(0));
}

export function compareMaps(
  a: ReadonlyMap<unknown, unknown>,
  b: ReadonlyMap<unknown, unknown>,
  at: Parts<Ordering>,
): Ordering {
  return compareSorted(
    a,
    b,
    (map) => Array.from(map),
    (left, right) => at(0)(left[0], right[0]) || at(1)(left[1], right[1]),
  );
}

export function compareRecords(a: Fields, b: Fields, at: Parts<Ordering>): Ordering {
  return compareSorted(
    a,
    b,
    (record) => Object.entries(record),
    ([key, left], [other, right]) => comparePrimitives(key, other) || at(key)(left, right),
  );
}

/** Sorted first, because `Eq` takes no notice of the order of insertion. */
function compareSorted<Whole, T>(
  a: Whole,
  b: Whole,
  list: (whole: Whole) => T[],
  compare: (a: T, b: T) => Ordering,
): Ordering {
  const sorted = (whole: Whole): T[] => {
    const items = list(whole).sort(compare);
    // `sort` puts `undefined` last whatever we say, which would not be our order.
    if (items.length > 1 && items.at(-1) === undefined) items.unshift(items.pop() as T);
    return items;
  };
  enter("Ord.compare", a, b);
  try {
    return compareInOrder(sorted(a), sorted(b), () => compare as Step<Ordering>);
  } finally {
    leave();
  }
}

function compareInOrder(a: readonly unknown[], b: readonly unknown[], at: Parts<Ordering>): Ordering {
  const length = Math.min(a.length, b.length);
  for (let index = 0; index < length; index++) {
    const order = at(index, a.length)(a[index], b[index]);
    if (order !== 0) return order;
  }
  return comparePrimitives(a.length, b.length);
}
