import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ENGINES, FORMATS } from "../support/engines.ts";
import { FIXTURES, programFixtures } from "../support/fixtures.ts";
import { compileProgram, runProgram } from "../support/programs.ts";

const builds = ENGINES.flatMap((engine) =>
  FORMATS.filter((format) => format !== "esm").map((format) => ({ engine, format })),
);

describe.each(programFixtures)("$name", ({ name, files, options }) => {
  test.each(builds)("prints the same from $engine as $format", async ({ engine, format }) => {
    const printed = await runProgram(compileProgram(engine, files, { format, options }), format);
    expect(printed).toBe(readFileSync(join(FIXTURES, name, "stdout.txt"), "utf8"));
  });
});
