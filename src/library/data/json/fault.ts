// A fault is returned, not thrown, and gets its path on the way up and its words at the end. So an item that is wrong,
// or a member of a union that loses, costs one small object.
import { call } from "./call.ts";
import type { Key } from "./format.ts";

export type Problem = string | ((isSecret?: boolean) => string);

/** One problem, or else the faults of the parts of a container. */
export class Fault {
  declare problem?: Problem;
  declare cause?: unknown;
  declare parts?: [key: Key | undefined, fault: Fault][];
  /** How far the work had come at the first problem. */
  declare reach?: number;
  declare isSecret?: boolean;
}

export function isFault(result: unknown): result is Fault {
  return call.hasFaults && result instanceof Fault;
}

/** Adds the fault of a part to those of its container. `place` is the number of parts before it. */
export function gather(faults: Fault | undefined, key: Key | undefined, fault: Fault, place = 0): Fault {
  faults ??= Object.assign(new Fault(), { parts: [], reach: place + 1 + (fault.reach ?? 0) });
  faults.parts!.push([key, fault]);
  return faults;
}
