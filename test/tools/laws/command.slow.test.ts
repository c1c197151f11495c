import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../../support/engines.ts";
import { temporaryProject } from "../../support/projects.ts";

const cli = path.join(ROOT, "dist/cli.js");

function project(files) {
  const cwd = temporaryProject({ "package.json": "{}", ...files });
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const node = (...args) => spawnSync(process.execPath, args, { cwd, encoding: "utf8", timeout: 120_000 });
  return Object.assign((...args) => node(cli, "laws", ...args), { node });
}

const merge = (instance, head = 'import { definst, deftypeclass } from "classy.macro";') => `${head}
const Merge = deftypeclass\`
  abstract merge(a: T, b: T): T;
  @law commutative(a: T, b: T) { return this.merge(a, b) === this.merge(b, a) }
\`;
definst(Merge)\`${instance}\`;
`;
const lawful = "for boolean; merge(a, b) { return a || b }";
const unlawful = "for string; merge(a, b) { return a + b }";

test("checks a project as its bundler would load it, with a line for each of its own instances", () => {
  const laws = project({
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } } // with a comment',
    "src/units/index.ts": "export enum Unit { Gram, Litre }\nexport interface Named { name: string }",
    "src/limits.json": '{ "most": 3 }',
    "src/look.css": "p { color: red }",
    "src/amount.ts": `import { defclass } from "classy.macro";
      import { Json, Ord } from "classy.macro/prelude";
      import { Named, Unit } from "@/units";
      import limits from "./limits.json";
      import "./look.css";
      export const Amount = defclass\`deriving Ord, Json; unit: \${Unit}; count = limits.most;\`;
      export const named: Named = { name: "amount" };`,
    "src/dose.tsx": `import { defclass } from "classy.macro";
      import { Amount } from "./amount.js";
      export const Dose = defclass\`extends Amount; at: Date;\`;
      export const View = () => <p>dose</p>;`,
    "node_modules/react/package.json": '{ "exports": { "./jsx-runtime": "./jsx.js" } }',
    "node_modules/react/jsx.js": "exports.jsx = () => {};",
    "src/merge.mjs": merge(lawful),
    "src/waived.mjs": merge(`lawless; ${unlawful}`),
    "src/old.cjs": merge(
      "for null; merge() { return null }",
      'const { definst, deftypeclass } = require("classy.macro");',
    ),
    "src/merge.test.ts": merge(unlawful),
    "dist/merge.js": merge(unlawful),
    "src/server.ts": 'throw new Error("This module has no instances, and must not run");',
  });
  const { status, stdout, stderr } = laws("--seed", "5", "--runs", "20");
  expect(stderr).toBe("");
  expect(stdout).toMatchInlineSnapshot(`
    "ok   Eq for Amount: 4 laws
    ok   Eq for Dose: 4 laws
    ok   Ord for Amount: 9 laws
    ok   Ord for Dose: 9 laws
    ok   Json for Amount: 1 law
    ok   Json for Dose: 1 law
    ok   Merge for boolean: 1 law
    ok   Merge for null: 1 law
    --   Merge for string: 1 law waived

    9 instances: 30 laws held, 1 waived (20 runs each, seed 5)
    "
  `);
  expect(status).toBe(0);
});

test("finds a hand-written instance that needs no resolver, and its broken law", () => {
  const { status, stdout } = project({
    "odd.mjs": `import { defclass, definst } from "classy.macro";
      import { Eq } from "classy.macro/prelude";
      const Odd = defclass\`size = 1;\`;
      definst(Eq)\`for Odd; equal() { return false }\`;`,
  })();
  expect(stdout).toContain("FAIL Eq for Odd");
  expect(status).toBe(1);
});

/** Loads `main` beside an instance. Its assertions run as it loads. */
function expectToLoad(name, main, files = {}) {
  const head = 'import { deepEqual as same } from "node:assert/strict";';
  const { status, stdout } = project({ ...files, [name]: [head, merge(lawful), main].join("\n") })();
  expect(stdout).toMatch(/^ok +Merge for boolean/);
  expect(status).toBe(0);
}

test("runs standard decorators, accessor and using, in JavaScript and in TypeScript", () => {
  const source = `
    const seen = [];
    const note = (_, { kind, name }) => void seen.push(kind + " " + name);
    @note class Lamp { @note accessor lit = true; @note flip() {} }
    { using _ = { [Symbol.dispose]: () => seen.push("disposed") } }
    if (seen.join() !== "accessor lit,method flip,class Lamp,disposed" || !new Lamp().lit) throw seen;`;
  expectToLoad("main.ts", `import "./plain.js"; ${source} class Typed { constructor(public n: number) {} }`, {
    "plain.js": source,
  });
});

test("runs experimental decorators as tsc would, beside accessor", () => {
  const source = `
    import { note, seen } from "./note";
    const replace = (target) => class extends target { replaced = true };
    @replace @note("class")
    export default class Lamp {
      constructor(@note("injected") readonly watts: number = 40) {}
      @note("field") colour = "red";
      @note("declared") declare shade: string;
      @note("accessor") accessor lit = true;
      @((_, __, method) => ({ ...method, value: () => "wrapped" })) flip(@note("argument") times = 1) {}
      @note("static") static make() {}
    }
    same(seen, [
      "field object colour undefined", "declared object shade undefined", "accessor object lit object",
      "argument object flip number", "static function make object", "injected function  number",
      "class function  undefined",
    ]);
    same([{ ...new Lamp() }, new Lamp().flip()], [{ watts: 40, colour: "red", replaced: true }, "wrapped"]);`;
  expectToLoad("main.ts", source, {
    "tsconfig.json": '{ "compilerOptions": { "experimentalDecorators": true } }',
    "note.ts": `export const seen = [];
      export const note = (name) => (target, key, more) => void seen.push([name, typeof target, key, typeof more].join(" "));`,
  });
});

test("takes the source of JSX from a pragma, or from the tsconfig that includes the file", () => {
  const source = `
    import classic from "~/classic"; import pragma from "~/pragma"; import factory from "../old/factory";
    same([<svg:a />, classic, pragma, factory], ["view svg:a", "h b", "other i", "make p"]);`;
  const runtime = (name) => ({
    [`node_modules/${name}/package.json`]: '{ "exports": { "./jsx-runtime": "./jsx.js" } }',
    [`node_modules/${name}/jsx.js`]: `exports.jsx = (tag) => "${name} " + tag;`,
  });
  expectToLoad("src/main.tsx", source, {
    "tsconfig.json":
      '{ "files": [], "references": [{ "path": "./gone" }, { "path": "./tsconfig.app.json" }] }',
    "tsconfig.app.json": `{ "include": ["src"],
      "compilerOptions": { "jsx": "preserve", "jsxImportSource": "view", "paths": { "~/*": ["./src/*"] } } }`,
    "src/classic.jsx": '/** @jsx h */ const h = (tag) => "h " + tag; export default <b />;',
    "src/pragma.tsx": "/** @jsxImportSource other */ export default <i />;",
    "old/tsconfig.json": '{ "compilerOptions": { "jsx": "react", "jsxFactory": "make" } }',
    "old/make.js": 'export const make = (tag) => "make " + tag;',
    "old/factory.tsx": 'import { make } from "./make"; export default <p />;',
    ...runtime("view"),
    ...runtime("other"),
  });
});

test("gives import.meta.env, and the imports that Vite marks with a query", () => {
  const source = `
    import text from "./note.txt?raw"; import css from "@/look.css?raw"; import script from "./never?raw";
    import typed from "./note.txt" with { type: "text" };
    import url from "./note.txt?url"; import Worker from "./never.ts?worker";
    same([text, typed, css, script], ["a note", "a note", "p {}", "throw 1"]);
    same([url.endsWith("/note.txt"), typeof Worker], [true, "function"]);
    const { MODE, DEV, VITE_HOST, VITE_PORT } = import.meta.env;
    same([MODE, DEV, VITE_HOST, VITE_PORT], ["test", true, "here", "2"]);`;
  expectToLoad("main.ts", source, {
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
    ".env": "VITE_HOST=here\nVITE_PORT=1",
    ".env.local": "VITE_PORT=2",
    "note.txt": "a note",
    "look.css": "p {}",
    "never.ts": "throw 1",
  });
});

test("reads the TypeScript that is more than types", () => {
  const source = `
    import old from "./old.cjs";
    const enum Size { Small = 1, Large = Small * 2 }
    namespace Shop.Till { export let total = <number>Size.Large, unset; total++; }
    import Till = Shop.Till;
    abstract class Base { declare gone: string; kept?: string; abstract run(): void }
    same([Till.total, Object.keys(new Base()), old], [2, ["kept"], "/"]);`;
  expectToLoad("main.ts", source, {
    "old.cjs": 'module.exports = require("./older.cts");',
    "older.cts": 'import path = require("node:path"); export = path.posix.sep;',
  });
});

test("fails on a broken law, and its seed repeats the run", () => {
  const laws = project({ "merge.ts": merge(unlawful), "fine/merge.ts": merge(lawful) });
  const first = laws();
  expect(first.status).toBe(1);
  expect(first.stdout).toMatch(
    /FAIL Merge for string\n +Merge.commutative is broken \(seed \d+\).*\n +a = '.+'\n +b = '.+'/,
  );
  expect(laws("--seed", /seed (\d+)/.exec(first.stdout)[1]).stdout).toBe(first.stdout);
  expect([laws("fine").status, laws("fine/merge.ts").status]).toEqual([0, 0]);
});

test("fails on a law that could not be run, unless that is allowed", () => {
  const laws = project({ "merge.ts": merge("for URL; merge(a) { return a }") });
  const stdout = expect.stringMatching(/SKIP Merge for URL[^]*0 laws held, 1 could not be run/);
  expect(laws()).toMatchObject({ status: 1, stdout });
  expect(laws("--allow-skipped")).toMatchObject({ status: 0, stdout });
});

test.each([
  ["throws", `${merge(lawful)}throw new Error("no database");`, "Error: no database"],
  ["does not compile", merge("for boolean;"), "error[instance-method-missing]"],
  ["imports a syntax error", `${merge(lawful)}import "./wrong";`, "wrong.ts: Unexpected token (2:8)"],
  ["imports what is missing", `${merge(lawful)}import "./gone";`, "Cannot find module"],
])("fails on a module that %s, and checks the others", (_, source, reason) => {
  const { status, stdout } = project({
    "bad.ts": source,
    "good.ts": merge(lawful),
    "wrong.ts": "\nlet x = ;",
  })();
  expect(status).toBe(1);
  for (const part of ["FAIL bad.ts could not be loaded", reason, "ok   Merge for boolean"])
    expect(stdout).toContain(part);
});

test("ends although a module leaves a timer running", () => {
  const timer = "setInterval(() => {}, 1000);";
  expect(project({ "main.ts": merge(lawful) + timer })().status).toBe(0);
  expect(project({ "main.ts": merge(unlawful) + timer })().status).toBe(1);
});

test.each(["process.exit(0);", "await new Promise(() => {});"])(
  "does not pass a module that does %s",
  (ending) => {
    expect(project({ "main.ts": merge(unlawful) + ending })()).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("before all the laws were checked"),
    });
  },
);

test("shows progress on a terminal only", () => {
  const laws = project({ "merge.ts": merge(lawful), "terminal.cjs": "process.stderr.isTTY = true;" });
  expect(laws.node("--require", "./terminal.cjs", cli, "laws").stderr).toContain(
    "Checking 1/1 Merge for boolean",
  );
  expect(laws().stderr).toBe("");
});

test("says what is wrong with its arguments", () => {
  const laws = project({});
  expect(laws()).toMatchObject({ status: 1, stdout: "Found no instance with laws in 0 modules.\n" });
  expect(laws("gone.ts")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Cannot read gone.ts"),
  });
  expect(laws("--runs", "0")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("positive integer"),
  });
  expect(laws("--seed", "x")).toMatchObject({ status: 2, stderr: expect.stringContaining("32-bit integer") });
});
