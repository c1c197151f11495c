// Down-levelling that takes every iterable for an array, of the helpers and the prelude.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as babel from "@babel/core";
import * as swc from "@swc/core";
import { buildSync } from "esbuild";
import ts from "typescript-5.9";
import { beforeAll, describe, expect, test } from "vitest";
import { transform } from "../../src/tools/transform.ts";
import { compile, ROOT } from "../support/engines.ts";
import { FIXTURES, programFixtures } from "../support/fixtures.ts";
import { runProgram } from "../support/programs.ts";
import { splitIntoModules } from "../support/split.ts";

test("no library code iterates anything but an array", () => {
  const files = ["helpers", "data", "prelude", "reflect"].flatMap((folder) =>
    readdirSync(join(ROOT, "src/library", folder), { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".ts"))
      .map((name) => join(ROOT, "src/library", folder, name)),
  );
  const options = {
    target: ts.ScriptTarget.ES5,
    lib: ["lib.es2023.d.ts"],
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    module: ts.ModuleKind.ESNext,
    types: [],
    strict: true,
  };
  const program = ts.createProgram(files, options);
  const NEEDS_ITERATION = 2802;
  const found = files.flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)));
  const places = found
    .filter(({ code }) => code === NEEDS_ITERATION)
    .map(({ file, start }) => `${file!.fileName}@${start}`);
  expect(places).toEqual([]);
});

const withPresetEnv =
  (options: object, assumptions = {}) =>
  (code: string) =>
    babel.transformSync(code, {
      configFile: false,
      compact: false,
      assumptions,
      presets: [["@babel/preset-env", options]],
    })!.code!;

const LOWERINGS: Record<string, (code: string) => string> = {
  "preset-env's loose": withPresetEnv({ loose: true }),
  iterableIsArray: withPresetEnv({}, { iterableIsArray: true }),
  "SWC's loose": (code) =>
    swc.transformSync(code, {
      swcrc: false,
      module: { type: "commonjs" },
      jsc: { target: "es5", loose: true },
    }).code,
  "TypeScript's ES5": (code) =>
    ts.transpile(
      code,
      { target: ts.ScriptTarget.ES5, module: ts.ModuleKind.CommonJS, allowJs: true },
      "module.js",
    ),
};

/** Their own code hides the globals that a compiler's helpers use, extends `Error`, or trips a compiler. */
const NOT_LOOSE = [
  "classes/hygiene",
  "typeclasses/hygiene",
  "typeclasses/which-instance",
  "classes/nested-static-constructor",
];

describe.each(Object.entries(LOWERINGS))("under %s", (_, lower) => {
  let library: string;
  beforeAll(() => {
    const contents = ["helpers/1", "prelude/index", "reflect"].map(
      (name) => `export * from "./dist/${name}.js";`,
    );
    const stdin = { contents: contents.join("\n"), resolveDir: ROOT };
    library = lower(buildSync({ stdin, bundle: true, format: "esm", write: false }).outputFiles[0].text);
  });

  test.each(programFixtures.filter(({ name }) => !NOT_LOOSE.includes(name)))(
    "$name runs",
    async ({ name, files, options }) => {
      const sources = name.startsWith("inheritance/") ? splitIntoModules(files["main.ts"]) : files;
      const modules = Object.entries(sources).map(([filename, source]) => {
        const expanded =
          transform(source, { ...options, filename, root: ROOT, helpers: "shared" })?.code ?? source;
        const plain = compile("swc", expanded, { filename, entry: "none" });
        return [
          filename.replace(/\.tsx?$/, ".js"),
          lower(plain.replace(/"classy\.macro\/[^"]+"/g, '"./lowered-library.js"')),
        ];
      });
      const printed = await runProgram(
        { ...Object.fromEntries(modules), "lowered-library.js": library },
        "commonjs",
      );
      expect(printed).toBe(readFileSync(join(FIXTURES, name, "stdout.txt"), "utf8"));
    },
  );
});
