import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { compileError, ENGINES, ROOT } from "../support/engines.ts";
import { DEEP, LARGE } from "./limits/shapes.ts";

const timeout = 600_000;
const LIMIT_CODES = /^(too-deep|too-many-generations|infix-too-long|type-invalid)$/;
const COMPILES = ENGINES.map(() => "compiles");

/** The caps only turn a hang or a runaway into a failure. They are no measure of speed. */
async function probe(group: "deep" | "large") {
  const script = join(import.meta.dirname, "limits/probe.ts");
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ["--max-old-space-size=512", "--import=tsx", script, group],
    { cwd: ROOT, timeout },
  );
  return JSON.parse(stdout);
}

test("every way to nest compiles up to a limit, and is refused far past it", { timeout }, async () => {
  const results = await probe("deep");
  for (const name of Object.keys(DEEP)) {
    const { limit, atLimit, past } = results[name];
    expect.soft(limit, name).toBeGreaterThan(10);
    expect.soft(atLimit, name).toEqual(COMPILES);
    expect.soft(past, name).toEqual(ENGINES.map(() => expect.stringMatching(LIMIT_CODES)));
  }
});

test("modules that are large but not deep compile", { timeout }, async () => {
  const expected = Object.fromEntries(Object.keys(LARGE).map((name) => [name, COMPILES]));
  expect(await probe("large")).toEqual(expected);
});

test.each(ENGINES)("%s refuses a template of more than a million characters", (engine) => {
  const source = `import { defclass } from "classy.macro"; const A = defclass\`${"a;".repeat(500_001)}\`;`;
  expect(compileError(engine, source)).toContain("error[too-large]");
});
