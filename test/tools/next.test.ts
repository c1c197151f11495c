// What needs no Next.js. test/hosts/next-*.test.ts run the real one.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { transform } from "../../src/tools/transform.ts";
import { ROOT } from "../support/engines.ts";
import { runProgram } from "../support/programs.ts";
import { temporaryProject } from "../support/projects.ts";

/** Prints an expression in the next.config.js of an app, from another working directory. */
function inConfig(expression: string, { version = "16.5.2", files = {} } = {}) {
  const folder = temporaryProject({
    ...files,
    "node_modules/next/package.json": JSON.stringify({ version }),
    "next.config.mjs": `import { withClassy } from "classy.macro/next";
      const attempt = (run) => { try { run(); } catch (error) { return error.message; } };
      console.log(JSON.stringify(${expression}));`,
  });
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const env = { ...process.env, NODE_ENV: "production" };
  return JSON.parse(
    execFileSync(process.execPath, [join(folder, "next.config.mjs")], {
      env,
      encoding: "utf8",
      stdio: "pipe",
    }),
  );
}

const loaderOf = ({ turbopack }) => Object.values(turbopack.rules)[0].loaders[0];

describe("withClassy", () => {
  test("takes nothing, an object, a promise or a function, and changes none", () => {
    const [none, ...others] = inConfig(`[
      withClassy(),
      withClassy(Object.freeze({ basePath: "/a", typescript: Object.freeze({}) })),
      await withClassy(Promise.resolve({ basePath: "/a" })),
      withClassy((phase, { name }) => ({ basePath: phase + name }))("/", { name: "a" }),
      await withClassy(async (phase) => ({ basePath: phase }))("/a"),
    ]`);
    expect(loaderOf(none).options).toEqual({ freeze: false, laws: true, helpers: "shared" });
    expect(others).toEqual(Array(4).fill({ ...none, basePath: "/a" }));
  });

  test("explains a wrong option, a wrong configuration and an old Next.js", () => {
    expect(
      inConfig('[attempt(() => withClassy({}, { frieze: true })), attempt(() => withClassy("a"))]'),
    ).toEqual([expect.stringMatching(/unknown-option.*frieze/), expect.stringContaining('but got "a"')]);
    expect(inConfig("attempt(withClassy)", { version: "14.2.0" })).toContain("the project has 14.2.0");
  });

  test("replaces the SWC plugin, with its options, and keeps other plugins", () => {
    const plugins = '[["classy.macro/swc-plugin", { laws: false, freeze: false }], ["other", {}]]';
    const config = inConfig(`withClassy({ experimental: { swcPlugins: ${plugins} } }, { freeze: true })`);
    expect(config.experimental.swcPlugins).toEqual([["other", {}]]);
    expect(loaderOf(config).options).toMatchObject({ laws: false, freeze: true });
  });

  test.each([
    ["15.2.4", "experimental.turbo"],
    ["15.4.0", "turbopack"],
    ["15.5.0", "turbopack"],
  ])("on %s, puts its rule in %s, before those under the older name", (version, key) => {
    const config = 'withClassy({ experimental: { turbo: { rules: { "*.svg": ["svgr"] } } } })';
    expect(inConfig(`Object.keys(${config}.${key}.rules)`, { version })).toEqual([
      expect.any(String),
      "*.svg",
    ]);
  });

  test("takes off optimizePackageImports only what may register a subclass", () => {
    const files = {
      "node_modules/@shop/compiled/dist/saw.js": "Tool.__classy__",
      "node_modules/plain/index.js": "export {};",
      "node_modules/pure/package.json": '{ "sideEffects": false }',
      "node_modules/pure/index.js": 'import "classy.macro";',
      "model/saw.ts": 'import "classy.macro";',
      "icons/index.ts": "export {};",
      "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
    };
    const list = '["@shop/compiled/tools", "plain", "pure", "@/model", "@/icons", "absent"]';
    const config = inConfig(`withClassy({ experimental: { optimizePackageImports: ${list} } })`, { files });
    expect(config.experimental.optimizePackageImports).toEqual(["plain", "pure", "@/icons", "absent"]);
    expect(config.transpilePackages).toContain("@shop/compiled");
  });
});

describe("in a development server", () => {
  const staleTest = "() => globalThis.stale === import.meta.url";
  const compile = (filename: string, source: string) =>
    transform(
      `import { defclass, definst, deftypeclass } from "classy.macro";
      import { Eq, Json } from "classy.macro/prelude";\n${source}`,
      { filename, staleTest },
    )!.code;
  const shape = compile(
    "shape.js",
    "export const Shape = defclass`abstract label(this);`, Name = deftypeclass`abstract name(value: T);`;",
  );
  const moveFromOldToNew = (definitions: string, print: string) => {
    const file = (name: string) =>
      compile(
        `${name}.js`,
        `import { Name, Shape } from "./shape.js"; const file = "${name}"; ${definitions}`,
      );
    return runProgram({
      "shape.js": shape,
      "old.js": file("old"),
      "copy.js": file("copy"),
      "new.js": file("new"),
      "main.js": `import { Eq, Json } from "classy.macro/prelude";
        import { Name, Shape } from "./shape.js";
        import "./old.js";
        await import("./copy.js").catch((error) => console.log(/old\\.js.*copy\\.js/.test(error.message)));
        globalThis.stale = import.meta.resolve("./old.js");
        const moved = await import("./new.js");
        console.log(${print});`,
    });
  };

  test.each([
    [
      "a subclass",
      'defclass("Note")`extends Shape; was "Memo"; label(this) { return file }`;',
      'Shape.dispatch.label({ __struct__: "Memo" })',
    ],
    ["an instance", "definst(Name)`for string; orphan; name() { return file }`;", 'Name.name("")'],
  ])(
    "%s gives way to a namesake from another file only once its own is stale",
    async (_, definitions, print) => {
      expect(await moveFromOldToNew(definitions, print)).toBe("true\nnew\n");
    },
  );

  test("a deriving class can move", async () => {
    const note =
      "export const Note = defclass`extends Shape; deriving ${Eq}, ${Json}; file = file; label(this) {}`;";
    const print = "Eq.equal(moved.Note.new(), moved.Note.new()), Json.encode(moved.Note.new()).file";
    expect(await moveFromOldToNew(note, print)).toBe("true\ntrue new\n");
  });

  test("withClassy and the SWC plugin ask Turbopack the same", () => {
    const testIn = (file: string) =>
      /\(\(context\) =>[^]*__\)/.exec(readFileSync(join(ROOT, file), "utf8"))![0];
    expect(testIn("swc-plugin/adapter/src/turbopack.rs")).toBe(testIn("src/tools/next/turbopack.ts"));
  });
});
