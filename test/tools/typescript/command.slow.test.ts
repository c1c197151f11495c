import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { describe, expect, test } from "vitest";
import { createProject, diagnosticsIn, root, versions } from "./support/project.ts";

const counter = (result: string) => `import { defclass } from "classy.macro";
export const Counter = defclass\`
  count = 1;
  next(this): number { return ${result} }
\`;
`;
const SMALL = { lib: ["es5"], rootDir: "src", outDir: "out" };

describe.each(versions)("classy check on TypeScript %s", (version) => {
  test.each([
    ["a backtick that is not escaped", "\n    Number(`1${this.count}`)\n"],
    ["a syntax error in a hole", "\n    ${1 +}\n"],
  ])("fails on %s, and writes nothing", async (_, result) => {
    const project = createProject(version, SMALL).write({ "src/counter.ts": counter(result) });
    const { output, code } = await project.classy("check");
    const lines = diagnosticsIn(output).map(({ place, severity }) => `${severity} ${parseInt(place)}`);
    expect(new Set(lines)).toEqual(new Set(["error 5"]));
    expect([code, existsSync(project.resolve("out"))]).toEqual([1, false]);
  });

  test("holds a caller to HasInstance in a project that has no template", async () => {
    const project = createProject(version, { noEmit: true }).write({
      "src/pair.ts": `import type { HasInstance } from "classy.macro";
        import { Iso } from "classy.macro/prelude";
        const pair = <A extends HasInstance<typeof Iso, A, B>, B>(a: A, b: B) => [a, b];
        pair(1, 2);
        pair(1, "a");`,
    });
    const found = diagnosticsIn((await project.classy("check")).output);
    expect(found).toMatchObject([{ place: "5:14", text: expect.stringContaining("Iso does not hold") }]);
  });

  test("reads a template in UTF-16", async () => {
    const project = createProject(version, SMALL).write({ "src/counter.ts": "" });
    writeFileSync(project.resolve("src/counter.ts"), `\uFEFF${counter("this.none")}`, "utf16le");
    expect((await project.classy("check", "--noEmit")).output).toMatch(
      /^src\/counter\.ts\(4,36\): error TS2339/,
    );
  });

  test("writes JavaScript that runs, and maps that lead into the template", async () => {
    const project = createProject(version, {
      ...SMALL,
      sourceMap: true,
      declaration: true,
      declarationMap: true,
    });
    project.write({ "src/counter.ts": counter("this.count + 1") });
    expect(await project.classy("check", "-p", ".", "--outDir", "built")).toEqual({ output: "", code: 0 });

    const script =
      'import { Counter } from "./built/counter.js"; console.log(String(Counter.next(Counter.new())))';
    expect((await project.node("--input-type=module", "-e", script)).output).toBe("2\n");
    const origin = (file: string, word: string) => {
      const lines = readFileSync(project.resolve(file), "utf8").split("\n");
      const line = lines.findIndex((text) => text.includes(word));
      const map = new TraceMap(readFileSync(project.resolve(`${file}.map`), "utf8"));
      return originalPositionFor(map, { line: line + 1, column: lines[line].indexOf(word) });
    };
    expect(origin("built/counter.js", "count + 1")).toMatchObject({
      source: "../src/counter.ts",
      line: 4,
      column: 35,
    });
    expect(origin("built/counter.d.ts", "next(")).toMatchObject({
      source: "../src/counter.ts",
      line: 4,
      column: 2,
    });
  });

  test("counts columns in a file with a byte-order mark, a shebang and CRLF, and reports on JavaScript", async () => {
    const project = createProject(version, { ...SMALL, allowJs: true }).write({
      "src/a.ts": `\uFEFF#!/usr/bin/env node\n${counter('"😀".length + this.none')}`.replaceAll("\n", "\r\n"),
      "src/b.js": counter("this.count++"),
    });
    const { output, code } = await project.classy("check");
    expect(output).toContain(
      "src/a.ts(5,50): error TS2339: Property 'none' does not exist on type 'Counter'.",
    );
    expect(output).toMatch(/src\/b\.js\(4,31\): error TS990000: .*\[receiver-mutated\]/);
    expect([code, existsSync(project.resolve("out"))]).toEqual([1, false]);
  });

  test.each([[[]], [["--noEmit"]]])("checks referenced projects first under --build %s", async (flags) => {
    const project = createProject(version, SMALL, { references: [{ path: "library" }] }).write({
      "library/tsconfig.json": {
        compilerOptions: { composite: true, module: "nodenext", lib: ["es5"], types: [], outDir: "out" },
      },
      "library/package.json": { name: "library", type: "module", exports: "./out/counter.js" },
      "library/counter.ts": counter("1"),
      "src/main.ts": 'import { Counter } from "../library/counter.js";\nCounter.new({ count: "1" });',
      "src/named.ts": 'import { Counter } from "library";\nCounter.new({ count: "1" });',
    });
    project.link("library", project.resolve("library"));
    const { output } = await project.classy("check", "-b", ...flags);
    const mistake = "(2,15): error TS2322: Type 'string' is not assignable to type 'number'.\n";
    const warning = /^warning TS6310: .*\n {2}hint: .*\n/;
    expect(output.replace(warning, "")).toBe(`src/main.ts${mistake}src/named.ts${mistake}`);
    const isWritten = flags.length === 0;
    expect([!warning.test(output), existsSync(project.resolve("library/out"))]).toEqual([
      isWritten,
      isWritten,
    ]);
  });

  test("warns where tsc refuses a file beside a tsconfig.json", async () => {
    const project = createProject(version, SMALL).write({ "src/a.ts": "export {};" });
    const args = ["--noEmit", "--lib", "es5", "--skipLibCheck", "src/a.ts"];
    const { output } = await project.tsc(...args);
    expect(output.includes("TS5112")).toBe(version !== "5.9");
    expect(await project.classy("check", ...args)).toEqual({
      output: output.replace(/^error/, "warning"),
      code: 0,
    });
    if (output)
      expect(await project.classy("check", "--ignoreConfig", ...args)).toEqual({ output: "", code: 0 });
  });
});

describe("classy check", () => {
  test("shows the template's own line under --pretty", async () => {
    const project = createProject("7", SMALL).write({ "src/counter.ts": counter("this.none") });
    expect((await project.classy("check", "--noEmit", "--pretty")).output).toMatchInlineSnapshot(`
      "src/counter.ts:4:36 - error TS2339: Property 'none' does not exist on type 'Counter'.

      4   next(this): number { return this.none }
                                           ~~~~

      Found 1 error.
      "
    `);
  });

  test("exits with 0 when there are only warnings", async () => {
    const source =
      'import { deftypeclass } from "classy.macro";\nexport const A = deftypeclass`abstract a(a: T): T;`;';
    const { output, code } = await createProject("7", SMALL)
      .write({ "src/a.ts": source })
      .classy("check", "--noEmit");
    expect([output.split("\n")[0], code]).toEqual([
      "src/a.ts(2,18): warning TS990000: A has no laws [typeclass-lawless]",
      0,
    ]);
  });

  test("does what tsc --build refuses, with its error as a warning", async () => {
    const project = createProject("7", SMALL).write({ "src/a.ts": "export {};" });
    const { output, code } = await project.classy("check", "--outDir", "built", "-b", "-d");
    expect(output.match(/^warning TS\d+: \S+ \S+ \S+/gm)).toEqual([
      "warning TS6369: Option '--build' must",
      "warning TS990000: -d means --declaration",
      "warning TS5094: Compiler option '--outDir'",
    ]);
    expect([code, existsSync(project.resolve("built/a.d.ts"))]).toEqual([0, true]);
  });

  test("names a setting of tsconfig.json that it does not act on, unless only the speed differs", async () => {
    const project = createProject("7", { ...SMALL, explainFiles: true, listFiles: false, incremental: true });
    const { output, code } = await project.write({ "src/a.ts": "export {};" }).classy("check");
    expect([output.match(/^\S.*/gm), code]).toEqual([
      ['warning TS990000: classy check does not act on "explainFiles" in tsconfig.json'],
      0,
    ]);
  });

  test("runs the TypeScript that tsc is, where 6 is kept beside 7", async () => {
    const project = createProject("6", SMALL).write({ "src/counter.ts": counter("1") });
    rmSync(project.resolve("node_modules/typescript"));
    project.link("seven", `${root}/node_modules/typescript-7`).write({
      "node_modules/typescript/package.json": {
        name: "@typescript/typescript6",
        version: "6.0.2",
        bin: { tsc6: "tsc6" },
      },
      "package.json": { type: "module", devDependencies: { seven: "npm:typescript@7" } },
    });
    // Only 7 has this flag.
    expect(await project.classy("check", "--noEmit", "--singleThreaded")).toEqual({ output: "", code: 0 });
  });

  test.each(["5.3.3", "7.0.2"])("names the versions that it takes, given %s", async (version) => {
    const project = createProject("6");
    rmSync(project.resolve("node_modules/typescript"));
    const exports = { "./package.json": "./package.json" };
    project.write({ "node_modules/typescript/package.json": { version, exports, bin: { tsc: "tsc" } } });
    expect(await project.classy("check")).toEqual({
      output: expect.stringContaining(
        `needs TypeScript 5.4 to 6, or 7.1 or later, and the project has ${version}.`,
      ),
      code: 1,
    });
  });

  test("says what is wrong with a project that is missing or broken", async () => {
    const project = createProject("7").write({
      "broken.json": '{ "compilerOptions": { "strict": 1 }, "files": ["a.ts"] }',
      "a.ts": "",
    });
    expect(await project.classy("check", "-p", "nowhere")).toEqual({
      output: expect.stringContaining("There is no nowhere."),
      code: 1,
    });
    expect((await project.classy("check", "-p", "broken.json", "--noEmit")).output).toMatch(
      /^broken\.json\(1,34\): error TS5024/,
    );
    expect(await project.classy("check", "--init")).toEqual({
      output: expect.stringContaining("Run tsc --init"),
      code: 2,
    });
  });
});
