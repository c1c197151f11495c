import * as babel from "@babel/core";
import { describe, expect, test } from "vitest";
import plugin from "../../src/tools/babel/plugin.ts";
import { transform } from "../../src/tools/transform.ts";
import { compile, compileError, ENGINES } from "../support/engines.ts";
import { runProgram } from "../support/programs.ts";

const IMPORT = 'import { defclass } from "classy.macro";\n';
const POINT = `${IMPORT}export const Point = defclass\`x = 0; norm(this) { return this.x }\`;\n`;

describe.each(ENGINES)("%s", (engine) => {
  test("refuses an unknown option, and a value that is not a boolean", () => {
    expect(compileError(engine, POINT, { options: { frozen: true } as never })).toContain(
      "error[unknown-option]",
    );
    expect(compileError(engine, POINT, { options: { freeze: "yes" } as never })).toContain(
      "error[invalid-option]",
    );
  });

  test.each([
    "export const answer = 42;",
    'export const name = "classy.macro";',
    'export { Eq } from "classy.macro/prelude";',
    'import type { Struct } from "classy.macro";\nexport type Value = Struct<never>;',
  ])("leaves alone a file with no macro: %s", (source) => {
    const settings = { entry: "plugin" } as const;
    expect(compile(engine, source, settings)).toBe(compile(engine, source, { entry: "none" }));
  });

  test("keeps directives first, and imports nothing", () => {
    const code = compile(engine, `"use client";\n${POINT}`);
    expect(code).toMatch(/^"use client";/);
    expect(code).not.toMatch(/\bimport\b|\brequire\b/);
  });

  test("expands every alias of a macro, and no function that shares its name", async () => {
    const source = `import { defclass as first, defclass as second, type Struct } from "classy.macro";
      import { defclass } from "classy.macro";
      const A = first\`a = 1\`, B = second\`b = 2\`, C = defclass\`c = 3\`;
      const own = (defclass: (text: TemplateStringsArray) => string) => defclass\`text\`;
      console.log(JSON.stringify([A.new(), B.new(), C.new() as Struct<typeof C>, own(String)]));`;
    expect(JSON.parse(await runProgram({ "main.js": compile(engine, source) }))).toEqual([
      { __struct__: "A", a: 1 },
      { __struct__: "B", b: 2 },
      { __struct__: "C", c: 3 },
      "text",
    ]);
  });

  test("refuses a template that is too long", () => {
    const source = `${IMPORT}const Long = defclass\`text = "${"a".repeat(1_000_000)}"\`;`;
    expect(compileError(engine, source)).toContain("error[too-large]");
  });
});

test("the macro reports an error as the plugin does", () => {
  const source = `${IMPORT}const Dog = defclass\`legs: 4\`;`;
  expect(compileError("babel", source, { entry: "macro" })).toMatch(
    /error\[field-literal-type\][^]*main\.ts:2:28/,
  );
});

test.each([undefined, `// another text\n${POINT}`])(
  "Babel refuses a tree that comes with the text %j",
  (text) => {
    const options = { configFile: false, plugins: [plugin] };
    const tree = babel.parseSync(POINT, options)!;
    expect(() => babel.transformFromAstSync(tree, text, options)).toThrow("error[source-unavailable]");
  },
);

test("the text transform does not parse a file that never names the package", () => {
  expect(transform("this is not JavaScript")).toBeNull();
});
