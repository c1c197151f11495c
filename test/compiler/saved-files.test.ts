import { format } from "prettier";
import { describe, expect, test } from "vitest";
import { transform } from "../../src/tools/transform.ts";
import { compile, compileError, ENGINES } from "../support/engines.ts";
import { runProgram } from "../support/programs.ts";

const SOURCE = `import { defclass } from "classy.macro";
const café = "😀";
const Base = defclass\`
  name = "é";
\`;
const Note = defclass\`
  extends \${Base};
  face = \${café};
  longEnoughForPrettierToWantToBreakTheLine = \${[
    "first", "second"].map((word) => word.toUpperCase()).join(" and then ") /* a comment in a hole */};
  text(this) {
    const lines = \\\`one
two\\\`;
    return lines + this.name + this.face;
  }
\`;
console.log(JSON.stringify([Note.new(), Note.text(Note.new())]));
`;

const VARIANTS: Record<string, (source: string) => string | Promise<string>> = {
  "a byte-order mark": (source) => `\uFEFF${source}`,
  CRLF: (source) => source.replaceAll("\n", "\r\n"),
  tabs: (source) => source.replace(/^( {2})+/gm, (indent) => "\t".repeat(indent.length / 2)),
  "no semicolons": (source) => source.replace(/;$/gm, ""),
  "no final line break": (source) => source.trimEnd(),
  "a shebang": (source) => `#!/usr/bin/env node\n${source}`,
  "Prettier's layout": (source) => format(source, { parser: "typescript", printWidth: 40, semi: false }),
};

const PRINTED = `${JSON.stringify([
  {
    __struct__: "Note",
    name: "é",
    face: "😀",
    longEnoughForPrettierToWantToBreakTheLine: "FIRST and then SECOND",
  },
  "one\ntwoé😀",
])}\n`;

describe.each(Object.entries(VARIANTS))("a file with %s", (_, save) => {
  test.each([...ENGINES, "text" as const])("means the same to %s", async (engine) => {
    const source = await save(SOURCE);
    const code =
      engine === "text" ? transform(source, { filename: "main.js" })!.code : compile(engine, source);
    expect(await runProgram({ "main.js": code })).toBe(PRINTED);
  });

  test.each(ENGINES)("has its error placed by %s", async (engine) => {
    const source = await save(SOURCE.replace('name = "é";', 'name = "é😀"; legs: 4;'));
    const before = source.slice(0, source.indexOf("legs: 4") + "legs: ".length).split("\n");
    expect(compileError(engine, source)).toContain(`main.ts:${before.length}:${before.at(-1)!.length + 1}`);
  });
});

test.each(ENGINES)("%s does not count a byte-order mark as a column", (engine) => {
  expect(compileError(engine, '\uFEFFimport macros from "classy.macro"; macros();')).toContain("main.ts:1:8");
});
