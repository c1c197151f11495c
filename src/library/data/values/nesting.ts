/** How many class values and collections may lie inside one another. The stack has room for well over this. */
const MAXIMUM_DEPTH = 1000;

/** Most data is shallower than this, and so pays nothing for the search for cycles. */
const WATCHED_DEPTH = 8;

let depth = 0;

/** The two arguments of each open call, from the watched depth on. */
const trail: unknown[] = [];

/** Counts one more level. Unless it throws, the caller must call `leave` in a `finally`. */
export function enter(method: string, first: unknown, second?: unknown): void {
  if (depth >= WATCHED_DEPTH) {
    // Going round a cycle, the call at some depth repeats the one at half that depth. Waiting for the limit
    // instead would walk all the data beside the cycle a thousand times.
    const half = (trail.length >> 2) << 1;
    if (trail.length > 0 && trail[half] === first && trail[half + 1] === second) {
      throw new TypeError(`${method}: the value is cyclic (it contains itself)`);
    }
    if (depth >= MAXIMUM_DEPTH) {
      throw new RangeError(
        `${method}: the value is nested more than ${MAXIMUM_DEPTH} levels deep, or is cyclic`,
      );
    }
    trail.push(first, second);
  }
  depth++;
}

export function leave(): void {
  if (--depth < WATCHED_DEPTH) return;
  trail.pop();
  trail.pop();
}
