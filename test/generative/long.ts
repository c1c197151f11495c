// npm run test:long -- [suite…] [--seed N] [--count N]
import { spawnSync } from "node:child_process";
import { parseArgs } from "node:util";
import { type SuiteName, SUITES, type Tally } from "./suites.ts";

const COUNTS: Record<SuiteName, number> = {
  classes: 18_000,
  typeclasses: 2000,
  identity: 2000,
  order: 1500,
  mutants: 20_000,
  stored: 5000,
  wire: 5000,
  decoder: 50_000,
  agreement: 1000,
  releases: 3000,
};
const BATCH = 1000;
const BATCH_MINUTES = 30;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: "string" }, count: { type: "string" }, batch: { type: "boolean" } },
});
const names = (positionals.length > 0 ? positionals : Object.keys(SUITES)) as SuiteName[];
const firstSeed = Number(values.seed ?? Date.now() % 1_000_000);
const numbers = [firstSeed, Number(values.count ?? 0)];
if (!names.every((name) => Object.hasOwn(SUITES, name)) || !numbers.every(Number.isInteger)) {
  console.error(`Usage: npm run test:long -- [${Object.keys(SUITES).join("] [")}] [--seed N] [--count N]`);
  process.exit(2);
}

/** In a process of its own, so that a hang or a crash is reported like any other failure. */
function runBatch(name: SuiteName, seed: number, count: number): Tally {
  const settings = [name, "--seed", `${seed}`, "--count", `${count}`];
  const { status, signal, stdout } = spawnSync(
    process.execPath,
    [...process.execArgv, import.meta.filename, "--batch", ...settings],
    { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"], timeout: BATCH_MINUTES * 60_000 },
  );
  if (status === 0) return JSON.parse(stdout);
  console.error(`${signal ?? "Failed"}. To repeat it: npm run test:long -- ${settings.join(" ")}`);
  process.exitCode = 1;
  return { "failed batches": 1 };
}

if (values.batch) {
  console.log(JSON.stringify(SUITES[names[0]](firstSeed, Number(values.count))));
} else {
  for (const name of names) {
    const count = Number(values.count ?? COUNTS[name]);
    const total: Tally = {};
    for (let done = 0, seed = firstSeed; done < count; done += BATCH, seed++) {
      for (const [outcome, times] of Object.entries(runBatch(name, seed, Math.min(BATCH, count - done)))) {
        total[outcome] = (total[outcome] ?? 0) + times;
      }
      console.log(`${name}, seeds ${firstSeed} to ${seed}:`, total);
    }
  }
}
