// Unbundled, the whole prelude is always loaded. Only a bundle shows what the light forms do by themselves.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compile, ENGINES } from "../support/engines.ts";
import { FIXTURES, programFixtures } from "../support/fixtures.ts";
import { bundleProgram, compileProgram, hasResolver, runProgram } from "../support/programs.ts";

const usesPrelude = programFixtures.filter(({ files }) =>
  Object.values(files).some((text) => text.includes("/prelude")),
);

test.each(usesPrelude)("$name prints the same from a bundle", async ({ name, files, options }) => {
  const bundle = bundleProgram(compileProgram(ENGINES, files, { options, entry: "plugin" }));
  if (name === "prelude/light") expect(hasResolver(bundle["main.js"])).toBe(false);
  expect(await runProgram(bundle)).toBe(readFileSync(join(FIXTURES, name, "stdout.txt"), "utf8"));
});

describe.each(ENGINES)("with %s, a file", (engine) => {
  const POINT = "const Point = defclass`x = 0;`;";
  test.each([
    ["defclass`deriving Eq; @skip(Eq) x = 0;`", "Eq$mark"],
    ["defclass`deriving ${Eq};`; [].some(Eq.notEqual)", "Eq$byValue"],
    ["summon(Eq)`[Date, string]`", "Eq$byType"],
    [POINT + "definst(Eq)`for Point; equal() { return true }`", "Eq$withInstances"],
    [POINT + "definst(Eq)`for Point; notEqual() { return true }`", "Eq"],
    [POINT + "definst(Eq)`for Point[]; equal() { return true }`", "Eq"],
    ["defclass`deriving Eq via string; x = '';`", "Eq"],
    ["defclass`deriving Eq, ${globalThis.Other};`", "Eq"],
    ["Eq.equal(1, 2); export { Eq }", "Eq"],
    ["Eq.equal(1, 2); Eq.__classy__.candidates", "Eq"],
    ["Eq[globalThis.name](1, 2)", "Eq"],
    ["Eq.equal(1, 2); eval('Eq')", "Eq"],
  ])("that has %s imports %s", (use, imported) => {
    const source = `import { defclass, definst, summon } from "classy.macro";
      import { Eq } from "classy.macro/prelude";
      ${use.replace(/^defclass/, "const Thing = defclass")};`;
    expect(/import \{ (Eq\S*)[^}]*\} from "classy.macro\/prelude"/.exec(compile(engine, source))?.[1]).toBe(
      imported,
    );
  });
});
