import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { runInNewContext } from "node:vm";
import { build, type BuildOptions, type Plugin } from "esbuild";
import { afterAll, expect, test } from "vitest";
import classy from "../../src/tools/bundlers/esbuild.ts";

const POINT =
  'import { defclass } from "classy.macro"; const Point = defclass`x = 7;`; log(Point.new().x, "STAMP");';

const folder = mkdtempSync(path.join(tmpdir(), "classy-esbuild-"));
writeFileSync(path.join(folder, "point.js"), POINT);
writeFileSync(path.join(folder, "plain.js"), 'log("STAMP");');
afterAll(() => rmSync(folder, { recursive: true }));

/** Bundles `contents` as standard input, and gives all that it logs. */
async function run(contents: string, plugins: Plugin[], options: BuildOptions = {}) {
  const stdin = { contents, resolveDir: folder };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    logLevel: "silent",
    plugins,
    ...options,
    write: false,
  });
  const logged: unknown[] = [];
  runInNewContext(outputFiles[0]!.text, { log: (...values: unknown[]) => logged.push(...values) });
  return logged;
}

const loading = (filter: RegExp, load: Parameters<Parameters<Plugin["setup"]>[0]["onLoad"]>[1]): Plugin => ({
  name: "other",
  setup: ({ onLoad }) => onLoad({ filter }, load),
});
const stamp = loading(/\.js$/, ({ path }) => ({
  contents: readFileSync(path, "utf8").replace("STAMP", "1.2"),
}));
const raw = loading(/\.js$/, ({ path, suffix }) =>
  suffix === "?raw" ? { contents: readFileSync(path), loader: "text" } : undefined,
);
const virtual = (contents: string): Plugin => ({
  name: "virtual",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^virtual:/ }, ({ path }) => ({ path, namespace: "virtual" }));
    onLoad({ filter: /./, namespace: "virtual" }, () => ({ contents }));
  },
});

test("expands standard input", async () => {
  expect(await run(POINT, [classy()])).toEqual([7, "STAMP"]);
  await expect(run(POINT.replace("x =", "x:"), [classy()])).rejects.toThrow(
    /<stdin>:1:\d+: .*field-literal-type/,
  );
});

test("leaves to later plugins the files that have no macro, and their own modules", async () => {
  const plugins = [classy(), virtual("log(1);"), stamp];
  expect(await run('import "./plain.js"; import "virtual:config.js";', plugins)).toEqual(["1.2", 1]);
});

test("expands what the plugins given to it load", async () => {
  const plugins = [classy({ plugins: [virtual(POINT), stamp] })];
  expect(await run('import "./point.js"; import "virtual:point";', plugins)).toEqual([7, "1.2", 7, "STAMP"]);
});

test("says how to combine loaders when an earlier plugin takes a file with a macro", async () => {
  await expect(run('import "./point.js";', [stamp, classy()])).rejects.toThrow(
    /point\.js:1:.*plugins: \[other\]/,
  );
});

test("says what Angular needs, whose plugin cannot be given to ours", async () => {
  const angular = { ...stamp, name: "angular-compiler" };
  await expect(run('import "./point.js";', [angular, classy()])).rejects.toThrow(
    /Angular's compiler.*classy check/,
  );
});

test("lets through a file that takes only types from the package", async () => {
  writeFileSync(path.join(folder, "types.ts"), 'export { type Struct } from "classy.macro"; log(1);');
  const alias = { "classy.macro": path.join(import.meta.dirname, "../../src/index.ts") };
  const tsconfigRaw = { compilerOptions: { verbatimModuleSyntax: true } };
  expect(await run('import "./types.ts";', [classy()], { alias, tsconfigRaw })).toEqual([1]);
});

test.each([
  ["itself", [classy()]],
  ["through another plugin", [classy({ plugins: [stamp] })]],
])("places an error in the file that it loads %s, counting bytes", async (_, plugins) => {
  const lineText = '  sign = "é"; size: 10;';
  const source = `import { defclass } from "classy.macro";\r\nconst A = defclass\`\r\n${lineText}\r\n\`;`;
  writeFileSync(path.join(folder, "wrong.js"), source);
  await expect(run('import "./wrong.js";', plugins, { absWorkingDir: folder })).rejects.toMatchObject({
    errors: [
      {
        text: expect.stringMatching(/field-literal-type.*\nhint: /),
        location: { file: "wrong.js", line: 3, column: 21, length: 2, lineText },
      },
    ],
  });
});

test.each<[string, string, Plugin[], BuildOptions?]>([
  ["an import attribute", '"./point.js" with { type: "text" }', [classy()]],
  ["?raw and a later plugin", '"./point.js?raw"', [classy(), raw]],
  ["?raw and a plugin given to it", '"./point.js?raw"', [classy({ plugins: [raw] })]],
  ["the text loader", '"./point.js"', [classy()], { loader: { ".js": "text" } }],
])("leaves a file as it was written under %s", async (_, from, plugins, options) => {
  expect(await run(`import text from ${from}; log(text);`, plugins, options)).toEqual([POINT]);
});

test("refuses plugins that are not a list of plugins", () => {
  expect(() => classy({ plugins: stamp as never })).toThrow("a list of esbuild plugins");
});
