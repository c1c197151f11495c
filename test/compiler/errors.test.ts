import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CompileError } from "../../src/compiler/diagnostics/error.ts";
import { transform } from "../../src/tools/transform.ts";
import { compileError, ENGINES, squeeze } from "../support/engines.ts";
import { errorFixtures, FIXTURES } from "../support/fixtures.ts";

function referenceError(source: string, filename: string): CompileError {
  try {
    transform(source, { filename });
  } catch (error) {
    if (error instanceof CompileError) return error;
    throw error;
  }
  throw new Error("the program was accepted");
}

describe.each(errorFixtures)("$name", ({ name, filename, code, source }) => {
  test("is refused", async () => {
    const { diagnostic, message } = referenceError(source, filename);
    expect(diagnostic.code).toBe(code);
    await expect(`${message}\n`).toMatchFileSnapshot(join(FIXTURES, `${name}.txt`));
  });

  // Babel and SWC report a syntax error outside a template before we run.
  test.skipIf(code === "source-syntax").each(ENGINES)("is refused alike by %s", (engine) => {
    const { diagnostic, message } = referenceError(source, filename);
    const actual = squeeze(compileError(engine, source, { filename }));
    const [, line, column] = /--> .*:(\d+):(\d+)/.exec(message)!;
    expect(actual).toContain(`error[${code}]`);
    expect(actual).toContain(squeeze(diagnostic.hint));
    // Each parser has its own words for a syntax error, and its own idea of the column.
    if (code === "syntax") return expect(actual).toContain(`${filename}:${line}:`);
    expect(actual).toContain(squeeze(diagnostic.message));
    expect(actual).toMatch(new RegExp(`${filename}:${line}:${column}`));
  });
});

test.each(ENGINES)("%s refuses a comma at the end of a native class's implements", (engine) => {
  const source =
    'import { defclass } from "classy.macro"; const A = defclass`m() { class K implements I, {} }`;';
  expect(compileError(engine, source, { filename: "a.ts" })).toContain("error[syntax]");
});
