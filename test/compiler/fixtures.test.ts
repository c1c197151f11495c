import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { reprint } from "../../src/tools/testing/reprint.ts";
import { transform } from "../../src/tools/transform.ts";
import { compile, ENGINES, FORMATS, ROOT } from "../support/engines.ts";
import { FIXTURES, programFixtures } from "../support/fixtures.ts";
import { compileProgram, runProgram } from "../support/programs.ts";
import { splitIntoModules } from "../support/split.ts";

describe.each(programFixtures)("$name", ({ name, files, options }) => {
  const stdout = join(FIXTURES, name, "stdout.txt");

  test("has one expansion", async () => {
    for (const [filename, source] of Object.entries(files)) {
      const expanded = transform(source, { ...options, filename, root: ROOT });
      if (!expanded) continue;
      // The helpers would be the same long text in every snapshot. They are compared below, and run.
      await expect(expanded.code.slice(0, expanded.helpersStart)).toMatchFileSnapshot(
        join(FIXTURES, name, filename.replace(/\.\w+$/, ".expanded$&")),
      );
      for (const engine of ENGINES) {
        // The same host strips the expected text's types, so that its habits cancel out.
        const expected = compile(engine, expanded.code, { filename, entry: "none" });
        // A macro does not run in a file that only imports the prelude.
        const entry = source.includes('"classy.macro"') ? "macro" : "plugin";
        const actual = compile(engine, source, { filename, options, entry });
        expect(reprint(actual, "out.jsx"), `${engine}: ${filename}`).toBe(reprint(expected, "out.jsx"));
      }
    }
  });

  // The other formats are in formats.slow.test.ts.
  test.each(ENGINES)("runs from %s", async (engine) => {
    const printed = await runProgram(compileProgram(engine, files, { options }));
    expect(printed).not.toBe("");
    await expect(printed).toMatchFileSnapshot(stdout);
  });

  if (!name.startsWith("inheritance/")) return;

  test.each(
    [...ENGINES.map((engine) => [engine]), ENGINES].map((engines, index) => ({
      engines,
      format: FORMATS[index],
    })),
  )("runs with a file for each class, from $engines as $format", async ({ engines, format }) => {
    const program = compileProgram(engines, splitIntoModules(files["main.ts"]), { format, options });
    await expect(await runProgram(program, format)).toMatchFileSnapshot(stdout);
  });
});
