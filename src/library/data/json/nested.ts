import { call, STOPPED } from "./call.ts";
import { Fault } from "./fault.ts";
import { refuse } from "./problems.ts";

/** How many class values and collections may lie inside one another. */
export const MAXIMUM_DEPTH = 1000;

/** Most data is shallower than this, and so pays nothing for the search for cycles. */
export const WATCHED_DEPTH = 8;

/**
 * Steps into a container, which `converter` is about to convert. Gives the result if that is known already, and else
 * the caller must end with `leave`. These two do not wrap it, since the stack must have room for the deepest data.
 */
export function enter(converter: object, input: unknown, depth: number): unknown {
  const known = call.outcomes?.get(converter)?.get(input);
  return known ?? (depth < WATCHED_DEPTH ? undefined : watch(input, depth));
}

export function leave(converter: object, input: unknown, depth: number, result: unknown): unknown {
  const { outcomes } = call;
  if (depth >= WATCHED_DEPTH) call.open.pop();
  if (outcomes) outcomes.set(converter, (outcomes.get(converter) ?? new Map()).set(input, result));
  return result;
}

function watch(input: unknown, depth: number): Fault | undefined {
  const { open } = call;
  // Going round a cycle, the container at some depth is the one at half that depth.
  const isCyclic = open[open.length >> 1] === input;
  if (!isCyclic && depth < MAXIMUM_DEPTH) return void open.push(input);
  call.room = STOPPED;
  return refuse(
    isCyclic
      ? "the value is cyclic (it contains itself)"
      : `the value is nested more than ${MAXIMUM_DEPTH} levels deep, or is cyclic`,
  );
}
