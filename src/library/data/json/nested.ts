import { call, STOPPED } from "./call.ts";
import type { Convert } from "./format.ts";
import { refuse } from "./problems.ts";

/** How many class values and collections may lie inside one another. */
export const MAXIMUM_DEPTH = 1000;

/** Most data is shallower than this, and so pays nothing for the search for cycles. */
export const WATCHED_DEPTH = 8;

/** Wraps the conversion of a container, which is one level deeper. */
export function nested<Input>(run: Convert<Input>): Convert<Input> {
  return (input, depth) => {
    const { outcomes } = call;
    if (depth < WATCHED_DEPTH && !outcomes) return run(input, depth + 1);
    const open = (call.open ??= new Set());
    if (depth >= MAXIMUM_DEPTH || open.has(input)) {
      call.room = STOPPED;
      return refuse(
        open.has(input)
          ? "the value is cyclic (it contains itself)"
          : `the value is nested more than ${MAXIMUM_DEPTH} levels deep, or is cyclic`,
      );
    }
    const known = outcomes && (outcomes.get(run) ?? outcomes.set(run, new Map()).get(run));
    let result = known?.get(input);
    open.add(input);
    try {
      result ??= run(input, depth + 1);
    } finally {
      open.delete(input);
    }
    known?.set(input, result);
    return result;
  };
}
