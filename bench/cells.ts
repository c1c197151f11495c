import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { BENCH, expandAll, type Files, range, writeFolder } from "./scratch.ts";

/** The shorter a measurement, the more rounds it needs to meet a quiet moment. */
export const ROUNDS = { build: 3, short: 9, start: 15 };

export interface Runtime {
  node: string;
  binary: string;
}

/** The Node that runs the benchmark, and Node 24 from the npm package. */
export function runtimes(): Runtime[] {
  const own = process.versions.node.split(".")[0]!;
  return [
    ...new Map([
      ["24", join(BENCH, "node_modules/node/bin/node")],
      [own, process.execPath],
    ]),
  ]
    .map(([node, binary]) => ({ node, binary }))
    .sort((left, right) => Number(left.node) - Number(right.node));
}

export function runScript<Result>(binary: string, args: string[], cwd: string = BENCH): Result {
  return JSON.parse(execFileSync(binary, args, { cwd, encoding: "utf8", maxBuffer: 1 << 26 })) as Result;
}

/**
 * Takes turns between the contenders and keeps each one's best round, so that a busy moment on the machine
 * does not fall on one of them alone.
 */
export function bestOfRounds<Name extends string>(
  names: readonly Name[],
  measure: (name: Name) => number,
  count: number = ROUNDS.build,
): Record<Name, number> {
  const rounds = range(Number(process.env.BENCH_ROUNDS ?? count)).map(() => names.map(measure));
  const best = names.map((name, index) => [name, Math.min(...rounds.map((round) => round[index]!))]);
  return Object.fromEntries(best) as Record<Name, number>;
}

/** Nanoseconds for each operation of each program's `main.js`. They must all compute the same result. */
export function race({ binary }: Runtime, programs: Record<string, Files>): Record<string, number> {
  const folders = new Map(
    Object.entries(programs).map(([name, files]) => [
      name,
      writeFolder(expandAll(files, { helpers: "shared" })),
    ]),
  );
  const checksums = new Set<unknown>();
  const measure = (name: string): number => {
    const { nanoseconds, checksum } = runScript<{ nanoseconds: number; checksum: unknown }>(binary, [
      join(BENCH, "cell.js"),
      join(folders.get(name)!, "main.js"),
    ]);
    if (checksums.add(checksum).size > 1) throw new Error(`${name} computed ${checksum}, unlike the others`);
    return nanoseconds;
  };
  return bestOfRounds([...folders.keys()], measure, ROUNDS.short);
}
