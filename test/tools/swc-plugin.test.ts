import { join } from "node:path";
import * as swc from "@swc/core";
import { describe, expect, test } from "vitest";
import { compile, compileError, FORMATS, ROOT, WASM } from "../support/engines.ts";
import { runProgram } from "../support/programs.ts";

const IMPORT = 'import { defclass } from "classy.macro";\n';

function compileWith(source: string, jsc: swc.JscConfig, options: swc.Options = {}): string {
  return swc.transformSync(source, {
    filename: "main.ts",
    swcrc: false,
    ...options,
    jsc: {
      target: "esnext",
      parser: { syntax: "typescript" },
      ...jsc,
      experimental: { plugins: [[WASM, {}]], cacheRoot: join(ROOT, ".swc"), ...jsc.experimental },
    },
  }).code;
}

describe("imports that only template text names", () => {
  const importsOf = (source: string) => compile("swc", source).match(/^import .*/gm);

  test("come back in source order, and no others do", () => {
    const source = `import first from "first";
      import "effect";
      import { a, Kind, b as c, d } from "mixed";
      ${IMPORT}
      import * as all from "all";
      import { Shape } from "types";
      import data from "./data.json" with { type: "json" };
      export const Box = defclass\`open(this, kind: Kind) { const Shape = 1; return [data, all, d, a, first, Shape] }\`;
      c();`;
    expect(importsOf(source)).toEqual([
      'import first from "first";',
      'import "effect";',
      'import { a, b as c, d } from "mixed";',
      'import * as all from "all";',
      expect.stringMatching(/^import data from ".\/data.json"/),
    ]);
  });

  test("stay behind a directive", () => {
    const source = `"use client";\nimport { one } from "one";\n${IMPORT}export const A = defclass\`a = one\`;`;
    expect(compile("swc", source)).toMatch(/^"use client";\nimport \{ one \} from "one";/);
  });
});

test("a comment above the import of the macros is kept", () => {
  expect(compile("swc", `/*! licence */\n${IMPORT}export const A = defclass\`a = 1\`;`)).toContain("licence");
});

test("a bundler's comment in a dynamic import is kept", () => {
  const source = `${IMPORT}export const A = defclass\`load(this, url) { return import(/* webpackIgnore: true */ url) }\`;`;
  expect(compile("swc", source)).toContain("/* webpackIgnore: true */");
});

const NAMESPACES = `${IMPORT}
  const count = "outer";
  namespace Zoo { export const first = 1; export function twice(n: number) { return 2 * n } }
  namespace Zoo.Barn {
    export let count = 0;
    export enum Size { Small, Large }
    export const Pen = defclass\`
      fill(this) { count++; [count] = [count + 1]; ({ count = 9 } = { count: twice(count) }); return { count, first } }
      size(this, first = "own") { return [Size.Large, first, Pen.is(this)] }
    \`;
  }
  const pen = Zoo.Barn.Pen.new();
  console.log(JSON.stringify([Zoo.Barn.Pen.fill(pen), Zoo.Barn.Pen.size(pen), Zoo.Barn.count, count]));`;
const NAMESPACES_PRINT = '[{"count":4,"first":1},[1,"own",true],4,"outer"]\n';

test.each(FORMATS)("template text reads and writes the members of namespaces, as %s", async (format) => {
  expect(await runProgram({ "main.js": compile("swc", NAMESPACES, { format }) }, format)).toBe(
    NAMESPACES_PRINT,
  );
});

test("it also works before the TypeScript strip", async () => {
  const code = compileWith(NAMESPACES, { experimental: { runPluginFirst: true } });
  expect(await runProgram({ "main.js": code })).toBe(NAMESPACES_PRINT);
});

test.each<swc.JscConfig>([{ target: "es5" }, { minify: { compress: true, mangle: true } }])(
  "names reach the bindings around them under %j",
  async (jsc) => {
    const source = `${IMPORT}
      const name = "module";
      const found = [];
      for (let name of ["a", "b"]) {
        const Loop = defclass\`get(this) { return name }\`;
        found.push(() => Loop.get(Loop.new()));
      }
      function inside(name) {
        const Inner = defclass\`
          get(this) {
            const seen = [name, hoisted];
            name: for (let name = 0; name < 2; name++) { seen.push(() => name); continue name }
            try { throw "caught" } catch (name) { seen.push(name) }
            switch (name) { default: let name = "case"; seen.push(name) }
            return seen.map(function name(item) { return typeof item === "function" ? item() : item });
          }
        \`;
        { var hoisted = "var" }
        return Inner.get(Inner.new());
      }
      console.log(found.map((get) => get()).join(), inside("parameter").join(), name);`;
    expect(await runProgram({ "main.js": compileWith(source, jsc) })).toBe(
      "a,b parameter,var,0,1,caught,case module\n",
    );
  },
);

test("a script stays a script", async () => {
  const source =
    'const { defclass } = require("classy.macro"), n = 2;\nconst A = defclass`a = n`;\nconsole.log(A.new().a);';
  const code = compileWith(source, {}, { isModule: false });
  expect(code).not.toMatch(/require|export/);
  expect(await runProgram({ "main.js": code }, "commonjs")).toBe("2\n");
});

describe("deep code never traps", () => {
  const method = (body: string) => `${IMPORT}export const A = defclass\`m(this, x) { ${body} }\`;`;
  const SHAPES: Record<string, (depth: number) => string> = {
    parentheses: (depth) => `return ${"(".repeat(depth)}x${")".repeat(depth)}`,
    objects: (depth) => `return ${"{a:".repeat(depth)}x${"}".repeat(depth)}`,
    functions: (depth) => "return function () { ".repeat(depth) + "}".repeat(depth),
    arrows: (depth) => `return ${"x => ".repeat(depth)}x`,
    negations: (depth) => `return ${"!".repeat(depth)}x`,
    sums: (depth) => `return x${" + x".repeat(depth)}`,
    members: (depth) => `return x${".x".repeat(depth)}`,
    conditions: (depth) => `return ${"x ? x : ".repeat(depth)}x`,
    assignments: (depth) => `return ${"x = ".repeat(depth)}x`,
    branches: (depth) => `${"if (x) x; else ".repeat(depth)}x`,
    labels: (depth) => `${Array.from({ length: depth }, (_, index) => `label${index}: `).join("")}x`,
    types: (depth) => `let y: ${"A<".repeat(depth)}A${">".repeat(depth)}`,
  };

  test.each(Object.entries(SHAPES))("%s", (_, shape) => {
    expect(compile("swc", method(shape(90)))).toContain("m (self, x");
    expect(compileError("swc", method(shape(5000)))).toContain("error[too-deep]");
    for (const depth of [98, 120, 240, 490]) {
      try {
        compile("swc", method(shape(depth)));
      } catch (error) {
        expect(String(error)).toContain("error[too-deep]");
      }
    }
  });

  test("outside the template", () => {
    const source = `${method("")}\nexport const sum = x${" + x".repeat(1000)};`;
    expect(compile("swc", source)).toContain("m (self, x");
    const nested = `${method("")}\nexport const result = ${"f(".repeat(300)}${")".repeat(300)};`;
    expect(compileError("swc", nested)).toContain("error[swc-file-too-deep]");
  });
});
