// Where Json meets the program's own code, and faults and errors change places.
import { call } from "./call.ts";
import { JsonError } from "./error.ts";
import { Fault } from "./fault.ts";
import type { Convert } from "./format.ts";
import { faultOfIssues, issuesOf, refuse } from "./problems.ts";

/** The fault that each of our errors stands for, or `null` if it tells of a mistake in the program. */
const origins = new WeakMap<object, Fault | null>();

export function errorOf(fault: Fault): JsonError {
  const { message, path, cause } = issuesOf(fault, 1)[0]!;
  const error = new JsonError(message, path, cause === undefined ? cause : { cause });
  origins.set(error, fault);
  return error;
}

/** Runs what may throw, and gives a fault instead. */
export function guarded<Input>(convert: Convert<Input>, input: Input, depth: number): unknown {
  const { depth: outer, outcomes } = call;
  const { length } = call.open;
  call.depth = depth;
  try {
    return convert(input, depth);
  } catch (error) {
    call.open.length = length;
    const origin = origins.get(error as object);
    if (origin === null) throw error;
    call.hasFaults = true;
    if (error instanceof JsonError)
      return origin ?? faultOfIssues([{ message: error.problem, path: error.path, cause: error.cause }]);
    return refuse(error instanceof Error ? error.message : String(error), error);
  } finally {
    call.depth = outer;
    call.outcomes = outcomes;
  }
}

/** A function of the program's. It counts as a level, since it takes its share of the stack. */
export function foreign(run: (input: never) => unknown): Convert {
  const convert: Convert = (input) => {
    const { room } = call;
    const result = run(input as never);
    // It may have caught errors of ours.
    call.room = room;
    return result;
  };
  return (input, depth) => guarded(convert, input, depth + 1);
}

/** Ends the whole call, for a mistake in the program and not in the data. */
export function abort(message: string): never {
  const error = new TypeError(message);
  origins.set(error, null);
  throw error;
}
