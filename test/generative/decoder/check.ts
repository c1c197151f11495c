import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { compile, ENGINES } from "../../support/engines.ts";
import { temporaryProject } from "../../support/projects.ts";

/** Less stack than Node has by default, and an eighth of the heap of a small server. */
const CAPS = ["--stack-size=930", "--max-old-space-size=64"];

/** Damaged and outsized data must be read or refused, in a process with little room. */
export function fuzzDecoder(seed: number, count: number, flags: string[] = []): Record<string, number> {
  const source = readFileSync(join(import.meta.dirname, "program.ts"), "utf8");
  const folder = temporaryProject({ "main.mjs": compile(ENGINES[0], source, { filename: "fuzz.ts" }) });
  try {
    const args = [...CAPS, ...flags, "main.mjs", `${seed}`, `${count}`];
    return JSON.parse(execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8", stdio: "pipe" }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
