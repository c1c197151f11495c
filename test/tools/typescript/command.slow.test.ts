import { existsSync, readFileSync, rmSync } from "node:fs";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { describe, expect, test, vi } from "vitest";
import { createProject, versions } from "./support/project.ts";

const counter = (result: string) => `import { defclass } from "classy.macro";
export const Counter = defclass\`
  count = 1;
  next(this): number { return ${result} }
\`;
`;
const SMALL = { lib: ["es5"], rootDir: "src", outDir: "out" };
const patiently = { timeout: 120_000, interval: 100 };

describe.each(versions)("classy check on TypeScript %s", (version) => {
  test.each(["--noEmit", "--declaration", "--noEmitOnError", "--nonsense"])(
    "prints and exits as tsc does with %s",
    async (flag) => {
      const project = createProject(version, SMALL).write({
        "src/a.ts": "export const a: { b: string } = { b: [1] };",
      });
      const outcome = async (run: Promise<object>) => {
        const result = { ...(await run), wrote: existsSync(project.resolve("out/a.js")) };
        rmSync(project.resolve("out"), { recursive: true, force: true });
        return result;
      };
      const expected = await outcome(project.tsc(flag));
      expect(expected.code).not.toBe(0);
      expect(await outcome(project.classy("check", flag))).toEqual(expected);
    },
  );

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

  test("checks referenced projects first under --build", async () => {
    const project = createProject(version, SMALL, { references: [{ path: "library" }] }).write({
      "library/tsconfig.json": {
        compilerOptions: { composite: true, module: "nodenext", lib: ["es5"], types: [], outDir: "out" },
      },
      "library/counter.ts": counter("1"),
      "src/main.ts": 'import { Counter } from "../library/counter.js";\nCounter.new({ count: "1" });',
    });
    const { output } = await project.classy("check", "-b");
    expect(output).toBe(
      "src/main.ts(2,15): error TS2322: Type 'string' is not assignable to type 'number'.\n",
    );
  });

  test("watches edits, and files in new folders", async () => {
    const project = createProject(version, SMALL).write({ "src/counter.ts": counter("1") });
    const watcher = project.watch("check", "--watch");
    const prints = async (text: string) => {
      await vi.waitFor(() => expect(watcher.output()).toContain(text), patiently);
      watcher.clear();
    };
    await prints("Found 0 errors. Watching for file changes.");
    project.write({ "src/counter.ts": counter('"one"') });
    await prints("src/counter.ts(4,24): error TS2322");
    project.write({ "src/counter.ts": counter("1"), "src/new/other.ts": counter("missing") });
    await prints("src/new/other.ts(4,31): error TS2304");
    watcher.stop();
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
