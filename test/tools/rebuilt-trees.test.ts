import { join } from "node:path";
import * as babel from "@babel/core";
import * as swc from "@swc/core";
import { describe, expect, test } from "vitest";
import macro from "../../src/tools/babel/macro.ts";
import plugin from "../../src/tools/babel/plugin.ts";
import { transform } from "../../src/tools/transform.ts";
import { ROOT, WASM } from "../support/engines.ts";
import { runProgram } from "../support/programs.ts";

const JOIN = `import { deftypeclass, definst, infix, summon } from "classy.macro";
const Join = deftypeclass\`@operator("<>") abstract join(a: T, b: T): T;\`;
definst(Join)\`for string; join(a, b) { return a + b }\`;
`;
const FLOW =
  '// @flow\n// import { defclass } from "classy.macro";\nfunction f(x: ?string) {}\nf("classy.macro");';

describe("Babel", () => {
  const macros = ["macros", { resolvePath: () => "classy.macro", require: () => macro }];
  const compile = (source: string, plugins: babel.PluginItem[]) =>
    babel.transformSync(source, { filename: "main.ts", cwd: ROOT, configFile: false, plugins })!.code!;

  /** A plugin that changes the program as the traversal enters it. */
  const onEntry = (change: (program: babel.types.Program) => void): babel.PluginObj => ({
    visitor: {
      Program(path) {
        change(path.node);
        path.scope.crawl();
      },
    },
  });
  const cloning = (withoutPlaces: boolean) =>
    onEntry((program) => {
      program.body = program.body.map((node, index) =>
        index === 0 ? node : babel.types.cloneNode(node, true, withoutPlaces),
      );
    });
  const GREET = `${JOIN}console.log(infix(Join)\`"a" <> \${infix(Join)\`"b" <> "c"\`}\`);`;

  test.each([false, true])(
    "the plugin goes before one that rebuilds the tree (places lost: %s)",
    async (lost) => {
      expect(await runProgram({ "main.js": compile(GREET, [cloning(lost), plugin]) })).toBe("abc\n");
    },
  );

  test("the macro finds its sites in a copy of the tree, and refuses one that has no places", async () => {
    expect(await runProgram({ "main.js": compile(GREET, [cloning(false), macros]) })).toBe("abc\n");
    expect(() => compile(GREET, [cloning(true), macros])).toThrow(/site-rewritten[^]*main\.ts:2:14/);
  });

  test("the macro expands each copy of a site", async () => {
    const doubling = onEntry(({ body }) => body.push(babel.types.cloneNode(body.at(-1)!)));
    expect(await runProgram({ "main.js": compile(GREET, [doubling, macros]) })).toBe("abc\nabc\n");
  });

  test("does not hang on a tree with no places, in a syntax that only the host has read", () => {
    const source = `${GREET} let typed: number;`;
    const tree = babel.parseSync(source, { configFile: false, parserOpts: { plugins: ["typescript"] } })!;
    for (const statement of tree.program.body.slice(3)) babel.types.removePropertiesDeep(statement);
    expect(() => babel.transformFromAstSync(tree, source, { configFile: false, plugins: [plugin] })).toThrow(
      "error[",
    );
  });

  test("refuses a tree that requires the macros and comes with no text", () => {
    const options = { configFile: false, plugins: [plugin] };
    const tree = babel.parseSync(
      'const { defclass } = require("classy.macro"); const P = defclass`x = 0`;',
      options,
    )!;
    expect(() => babel.transformFromAstSync(tree, undefined, options)).toThrow("error[source-unavailable]");
  });

  test.each([
    ["plugin", plugin],
    ["macro", macros],
  ])(
    "the %s keeps the imports that only text names, in order, after the TypeScript plugin",
    async (_, classy) => {
      const source = `import { defclass } from "classy.macro";
      import { Animal, unused } from "./animal.js";
      import { legs, name } from "./facts.js";
      const Dog = defclass\`extends Animal; name = name;\`;
      console.log(Dog.new(), legs);`;
      const output = await runProgram({
        "main.js": compile(source, ["@babel/plugin-transform-typescript", classy]),
        "animal.js": 'export const Animal = { tail: true }; console.log("animal");',
        "facts.js": 'export const legs = 4, name = "Rex"; console.log("facts");',
      });
      expect(output).toBe("animal\nfacts\n{ __struct__: 'Dog', tail: true, name: 'Rex' } 4\n");
    },
  );
});

describe("SWC", () => {
  const compile = (source: string, jsc: object, filename = "main.ts") =>
    swc.transformSync(source, {
      filename,
      swcrc: false,
      jsc: {
        target: "es2022",
        ...jsc,
        experimental: { plugins: [[WASM, {}]], cacheRoot: join(ROOT, ".swc") },
      },
    }).code;

  test("expands macros in the arguments of legacy decorators", async () => {
    const source = `${JOIN}
      const Twice = deftypeclass\`@operator("<>") abstract twice(a: T, b: T): T;\`;
      definst(Twice)\`for string; twice(a, b) { return a + b + b }\`;
      const log = (text: string) => () => void console.log(text);
      function define(name: string) {
        @log(infix(Join)\`name <> "!"\`)
        class Service {
          @log(infix(Twice)\`name <> "!"\`) field = 1;
          method(@log(summon(Join)\`string\`.join(name, infix(Join)\`"?" <> \${name}\`)) parameter: number) {}
        }
      }
      define("a");`;
    const jsc = { parser: { syntax: "typescript", decorators: true }, transform: { legacyDecorator: true } };
    expect(await runProgram({ "main.js": compile(source, jsc) })).toBe("a!!\na?a\na!\n");
  });

  test("under its own React Compiler, asks for a hole only where a component's variable is named", async () => {
    const jsc = { parser: { syntax: "typescript" }, transform: { reactCompiler: true } };
    const hook = (text: string) => `${JOIN}
      const useSelf = (value) => value;
      function shout(text) { return infix(Join)\`text <> "!"\`; }
      function useOpening() { return [useSelf(infix(Join)\`"H" <> "i"\`)]; }
      function useGreeting(name) { return [useSelf(infix(Join)\`${text}\`)]; }
      console.log(...useOpening(), shout(...useGreeting("Bob")));`;
    expect(() => compile(hook('"dear " <> name'), jsc)).toThrow(/name-unseen[^]*\$\{name\}/);
    const code = compile(hook('"dear " <> ${name}'), jsc);
    expect(code).toContain("react/compiler-runtime");
    const output = await runProgram({
      "main.js": code.replace("react/compiler-runtime", "./runtime.js"),
      "runtime.js": 'export const c = (size) => Array(size).fill(Symbol.for("react.memo_cache_sentinel"));',
    });
    expect(output).toBe("Hi dear Bob!\n");
  });

  test("leaves alone a Flow file that only mentions the package", () => {
    expect(compile(FLOW, { parser: { syntax: "flow" } }, "main.js")).toContain('f("classy.macro")');
  });
});

test("the text transform leaves alone a Flow file that only mentions the package", () => {
  expect(transform(FLOW, { filename: "main.js" })).toBeNull();
  for (const load of ['import { a } from "classy.macro";', "const { a } = require('classy.macro');"])
    expect(() => transform(`${FLOW}${load}`, { filename: "main.js" })).toThrow("error[source-syntax]");
});

test("a parent whose import was stripped before we ran is not blamed on a cycle", () => {
  const run = (body: string) => () =>
    new Function(transform(`const { defclass } = require("classy.macro"); ${body}`)!.code)();
  expect(run("const Dog = defclass`extends Animal;`;")).toThrow(/nothing declares it.*in a hole$/);
  expect(run("const Dog = defclass`extends Animal;`; const Animal = Object();")).toThrow(/cycle/);
});
