import type * as FastCheck from "fast-check";
import { loadPeer } from "../../peers.ts";
import type { LawOptions } from "./results.ts";

export interface Settings extends Required<LawOptions> {
  readonly fc: typeof FastCheck;
}

/** fast-check folds any other number into this range, and would then report a seed that the user did not give. */
export function isSeed(seed: number): boolean {
  return (seed | 0) === seed;
}

export function isRunCount(runs: number): boolean {
  return Number.isSafeInteger(runs) && runs > 0;
}

export function resolveSettings(options: LawOptions): Settings {
  const { seed = Math.floor(Math.random() * 2 ** 31), runs = 100, allowSkipped = false, ...rest } = options;
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined) {
    throw new TypeError(`checkLaws has no option ${unknown}. Its options are seed, runs and allowSkipped`);
  }
  if (!isSeed(seed)) throw new TypeError(`checkLaws: seed must be a 32-bit integer, not ${String(seed)}`);
  if (!isRunCount(runs))
    throw new TypeError(`checkLaws: runs must be a positive integer, not ${String(runs)}`);
  return { seed, runs, allowSkipped, fc: loadPeer("fast-check", "Checking laws") };
}
