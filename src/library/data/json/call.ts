// The state of one call of `encode` or `decode`.
import type { Dialect } from "./format.ts";

/** As `room`: no other item or member of a union may be tried. */
export const STOPPED = -Infinity;

interface Call {
  dialect: Dialect;
  /** How many more problems are wanted. */
  room: number;
  /** Until one is made, no result need be tested for being a fault. */
  hasFaults: boolean;
  /** Where a call from the program's own code goes on counting. */
  depth: number;
  /** The containers that are being converted, from the watched depth on. */
  open: unknown[];
  /** While members of a union are tried: what became of each container, so that none is converted twice in one way. */
  outcomes: Map<unknown, Map<unknown, unknown>> | undefined;
}

/** It is no argument, since it has to pass through the instances that users write. Between calls it has no dialect. */
export const call: Call = {
  dialect: undefined as never,
  room: 0,
  hasFaults: false,
  depth: 0,
  open: [],
  outcomes: undefined,
};

export function inCall<Input, Result>(
  dialect: Dialect,
  room: number,
  run: (input: Input) => Result,
  input: Input,
): Result {
  const { dialect: outerDialect, room: outerRoom, outcomes } = call;
  call.dialect = dialect;
  call.room = room;
  call.outcomes = undefined;
  try {
    return run(input);
  } finally {
    call.dialect = outerDialect;
    if (!outerDialect) call.hasFaults = false;
    call.room = outerRoom;
    call.outcomes = outcomes;
  }
}
