// The state of one call of `encode` or `decode`.
import type { Dialect } from "./format.ts";

/** As `room`: no other item or member of a union may be tried. */
export const STOPPED = -Infinity;

interface Call {
  dialect: Dialect;
  /** How many more problems are wanted. */
  room: number;
  /** Where a call from the program's own code goes on counting. */
  depth: number;
  /** The containers that are being converted, from the watched depth on. */
  open?: Set<unknown>;
  /** While members of a union are tried: what became of each container, so that none is converted twice in one way. */
  outcomes?: Map<unknown, Map<unknown, unknown>> | undefined;
}

/** Unset between calls. It is no argument, since it has to pass through the instances that users write. */
export let call: Call;

export function inCall<Input, Result>(
  dialect: Dialect,
  room: number,
  run: (input: Input) => Result,
  input: Input,
): Result {
  const outer = call as Call | undefined;
  call = { dialect, room, depth: outer?.depth ?? 0, outcomes: undefined };
  try {
    return run(input);
  } finally {
    call = outer!;
  }
}
