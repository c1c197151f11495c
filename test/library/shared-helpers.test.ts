import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { afterAll, describe, expect, test } from "vitest";
import forEsbuild from "../../src/tools/bundlers/esbuild.ts";
import forVite from "../../src/tools/bundlers/vite.ts";
import { compile, compileError, ENGINES, ROOT } from "../support/engines.ts";
import { runProgram } from "../support/programs.ts";
import { temporaryProject } from "../support/projects.ts";

const IMPORT = 'import { defclass } from "classy.macro";\n';
const EQ = 'import { Eq } from "classy.macro/prelude";\n';
const COIN = "export const Coin = defclass`cents = 1; worth(this) { return this.cents }`;";
const money = (field: string) =>
  `${IMPORT}${EQ}export const Money = defclass\`deriving \${Eq}; ${field} = 0;\`;`;

const FILES = {
  "package.json": '{ "name": "workspace", "type": "module" }',
  "app/package.json": '{ "name": "app", "type": "module" }',
  "app/coin.js": IMPORT + COIN,
  "app/dime.js": `${IMPORT}import { Coin } from "./coin.js";\nexport const Dime = defclass\`extends Coin; cents = 10;\`;`,
  "app/main.js":
    'import { Coin } from "./coin.js"; import { Dime } from "./dime.js"; console.log(Coin.dispatch.worth(Dime.new()));',
  "app/both.js": 'import "./main.js"; import "../bank/src/index.js"; import "../shop/src/index.js";',
  "bank/package.json": '{ "name": "@acme/bank", "type": "module" }',
  "bank/src/index.js": money("cents"),
  "shop/package.json": '{ "name": "shop", "type": "module" }',
  "shop/src/package.json": '{ "type": "module" }',
  "shop/src/index.js": money("price"),
};
const folder = temporaryProject(FILES);
afterAll(() => rmSync(folder, { recursive: true }));

describe.each(ENGINES)("%s", (engine) => {
  const shares = (source: string, options = {}, filename = "main.ts") =>
    compile(engine, source, { options, filename }).includes("classy.macro/helpers/1");

  test("shares by default only where the file needs the package anyway", () => {
    expect(shares(IMPORT + COIN)).toBe(false);
    expect(shares(money("cents"))).toBe(true);
    expect(shares(`${IMPORT}import { has } from "classy.macro/reflect";\n${COIN} has();`)).toBe(true);
    expect(
      shares(`${IMPORT}import { JsonValue } from "classy.macro/prelude";\n${COIN} let a: JsonValue;`),
    ).toBe(false);
    const required =
      'const { defclass } = require("classy.macro"), { Eq } = require("classy.macro/prelude");';
    expect(shares(`${required} exports.A = defclass("A")\`deriving Eq;\`;`, {}, "main.cjs")).toBe(true);
  });

  test("does as the option says, and refuses another value", () => {
    expect(shares(IMPORT + COIN, { helpers: "shared" })).toBe(true);
    expect(shares(money("cents"), { helpers: "inline" })).toBe(false);
    expect(compileError(engine, IMPORT + COIN, { options: { helpers: true } as never })).toContain(
      "invalid-option",
    );
  });

  test("links files of either kind", async () => {
    const program = Object.fromEntries(
      (["shared", "inline", "shared"] as const).map((helpers, index) => {
        const filename = ["coin.js", "dime.js", "main.js"][index];
        return [filename, compile(engine, FILES[`app/${filename}`], { filename, options: { helpers } })];
      }),
    );
    expect(await runProgram(program)).toBe("10\n");
  });

  test("tells one path in two packages apart, with no absolute path", async () => {
    const compiled = (name: string) => compile(engine, FILES[name], { filename: path.join(folder, name) });
    const program = { "bank.js": compiled("bank/src/index.js"), "shop.js": compiled("shop/src/index.js") };
    expect(Object.values(program).join()).not.toContain(folder);
    const running = runProgram({ ...program, "main.js": 'import "./bank.js"; import "./shop.js";' });
    await expect(running).rejects.toThrow("There are two Eq instances for Money");
  });
});

const bundlers = {
  async esbuild(entry: string, external: boolean) {
    const packages = external ? "external" : undefined;
    const settings = { bundle: true, format: "esm", write: false, packages } as const;
    const { outputFiles } = await esbuild.build({
      ...settings,
      entryPoints: [entry],
      plugins: [forEsbuild()],
    });
    return outputFiles[0].text;
  },
  async vite(entry: string, external: boolean) {
    const rolldownOptions = { external: external ? [/^[^./]/, /node_modules/] : [] };
    const build = { write: false, minify: false, ssr: entry, rolldownOptions };
    const settings = {
      root: folder,
      configFile: false,
      logLevel: "error",
      ssr: { noExternal: !external || [] },
    };
    return (await vite.build({ ...settings, build, plugins: [forVite()] })).output[0].code;
  },
};

const run = (input: string) =>
  execFileSync(process.execPath, ["--input-type=module"], {
    input,
    cwd: tmpdir(),
    encoding: "utf8",
    stdio: "pipe",
  });

describe.each(Object.entries(bundlers))("the %s plugin", (_, bundle) => {
  test("bundles the helpers even where packages are external", async () => {
    expect(run(await bundle(path.join(folder, "app/main.js"), true))).toBe("10\n");
  });

  test("keeps one copy for the app and the prelude, and names each module by its package", async () => {
    const code = await bundle(path.join(folder, "app/both.js"), false);
    expect(code.match(/function (openClass|bothPlaces)\W?\d*\(/g)).toHaveLength(2);
    expect(() => run(code)).toThrow("one in @acme/bank:src/index.js and one in shop:src/index.js");
  });
});

test("the esbuild plugin inlines when it does not bundle", async () => {
  const entryPoints = [path.join(folder, "app/coin.js")];
  const { outputFiles } = await esbuild.build({ entryPoints, write: false, plugins: [forEsbuild()] });
  expect(outputFiles[0].text).toContain("function classy$openClass(");
});

test("a bundle does not depend on the folder that the build runs from", () => {
  const script = `import { build } from "esbuild"; import classy from "classy.macro/esbuild";
    process.chdir(process.argv[1]);
    await build({ entryPoints: [process.argv[2]], bundle: true, minify: true, plugins: [classy()] });`;
  const buildFrom = (name: string) =>
    execFileSync(
      process.execPath,
      ["--input-type=module", "-e", script, path.join(folder, name), path.join(folder, "app/both.js")],
      { cwd: ROOT, encoding: "utf8" },
    );
  const fromRoot = buildFrom(".");
  expect(fromRoot).toContain('"shop:src/index.js"');
  expect(buildFrom("app")).toBe(fromRoot);
});
