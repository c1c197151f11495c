import { mkdirSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { writeCache } from "../../../src/tools/typescript/driver/cache-file.ts";
import { createProject, diagnosticsIn, root, type Version, versions } from "./support/project.ts";

const FOLDER = "node_modules/.cache/classy.macro";
const CACHE = `${FOLDER}/tsconfig.json`;
const STAMP = `${root.replaceAll("\\", "/")}/dist/checks/index.d.ts\n${readFileSync(`${root}/dist/emitters.cjs`, "utf8")}`;
const IMPORT = 'import { defclass } from "classy.macro";\n';
const counter = (result: string) =>
  `${IMPORT}export const Counter = defclass\`count = 1; next(this): number { return ${result} }\`;`;
const child = (tag: string) =>
  `${IMPORT}import { Counter } from "./counter.js";\nexport default defclass("${tag}")\`extends Counter;\`;`;

const create = (version: Version = "7") =>
  createProject(version, { lib: ["es5"], noEmit: true }).write({ "src/counter.ts": counter("1") });
type Project = ReturnType<typeof create>;
const read = (project: Project, file: string) => readFileSync(project.resolve(file), "utf8");
const places = async (project: Project) =>
  diagnosticsIn((await project.classy("check")).output).map(({ file, place }) => `${file}:${place}`);

const withMistake = (project: Project) =>
  read(project, CACHE).replace("Counter): number", "Counter): string");
const entriesIn = (text: string) => new Map<string, unknown>(JSON.parse(text.slice(text.indexOf("\n"))));

/** Checks once, then seals a mistake into the stored typed form, by which a later check shows that it used it. */
async function poisoned(project: Project, stamp = STAMP) {
  expect(await places(project)).toEqual([]);
  writeCache(project.resolve(CACHE), stamp, entriesIn(withMistake(project)));
  return project;
}

describe.each(versions)("a second check on TypeScript %s", (version) => {
  // With this many files, TypeScript 5 and 6 get their first typed forms from another thread.
  test("says and writes the same as the first", async () => {
    const project = createProject(version, {
      lib: ["es5"],
      rootDir: "src",
      outDir: "out",
      declaration: true,
      declarationMap: true,
    });
    for (let index = 0; index < 25; index++)
      project.write({ [`src/child-${index}.ts`]: child(`Child${index % 24}`) });
    project.write({ "src/counter.ts": `\uFEFF${counter("this.none")}` });
    const outcome = async () => {
      rmSync(project.resolve("out"), { recursive: true, force: true });
      const found = await places(project);
      return {
        found,
        written: readdirSync(project.resolve("out")).map((name) => read(project, `out/${name}`)),
      };
    };

    const first = await outcome();
    expect(first.found).toEqual(["src/child-0.ts:3:25", "src/child-24.ts:3:25", "src/counter.ts:2:77"]);
    expect(first.written).toHaveLength(26 * 3);
    expect(await outcome()).toEqual(first);
  });
});

describe("the cache of typed forms", () => {
  test("is used, and not written again, while nothing changes", async () => {
    const project = await poisoned(create());
    const { mtimeMs } = statSync(project.resolve(CACHE));
    expect(await places(project)).toHaveLength(1);
    expect(statSync(project.resolve(CACHE)).mtimeMs).toBe(mtimeMs);
  });

  test.each<[string, (project: Project) => Record<string, string | object>]>([
    ["the file changes", () => ({ "src/counter.ts": counter("2") })],
    ["the package is renamed", () => ({ "package.json": { name: "other", type: "module" } })],
    ["it is cut short", (project) => ({ [CACHE]: read(project, CACHE).slice(0, -9) })],
  ])("is not used once %s", async (_, change) => {
    const project = await poisoned(create());
    project.write(change(project));
    expect(await project.classy("check")).toEqual({ output: "", code: 0 });
    expect(read(project, CACHE)).not.toContain("Counter): string");
  });

  test("is not used if another build wrote it", async () => {
    const project = await poisoned(create(), "another");
    expect(await project.classy("check")).toEqual({ output: "", code: 0 });
  });

  test("is not used if it is valid JSON and wrong", async () => {
    const project = create().write({ "src/counter.ts": counter('"one"') });
    const found = await places(project);
    expect(found).toHaveLength(1);
    // With this change the typed form would pass.
    project.write({ [CACHE]: withMistake(project) });
    expect(await places(project)).toEqual(found);
  });

  test("does not hide what a change in another file breaks", async () => {
    const project = create().write({ "src/child.ts": child("Child") });
    expect(await places(project)).toEqual([]);
    project.write({
      "src/counter.ts": `${IMPORT}export const Counter = defclass\`abstract next(this): 1;\`;`,
    });
    expect(await places(project)).toEqual(["src/child.ts:3:42"]);
  });

  test("follows a change to a file with no template, whose calls it also keeps", async () => {
    const main = (call: string) => `import { Counter } from "./counter.js";\n${call}`;
    const project = create().write({
      "src/child.ts": child("Child").replace("Counter;", "Counter; next(this) { return 2 }"),
      "src/main.ts": main("export const next = (each: Counter) => Counter.next(each);"),
    });
    expect([await places(project), await places(project)]).toEqual([
      ["src/main.ts:2:40"],
      ["src/main.ts:2:40"],
    ]);
    project.write({ "src/main.ts": main("Counter.next(Counter.new());") });
    expect(await places(project)).toEqual([]);
  });

  test("forgets a file that has gone", async () => {
    const project = create().write({ "src/child.ts": child("Child") });
    await project.classy("check");
    expect(read(project, CACHE)).toContain("child.ts");
    rmSync(project.resolve("src/child.ts"));
    await project.classy("check");
    expect(read(project, CACHE)).not.toContain("child.ts");
  });

  test("is done without where it cannot be written", async () => {
    const project = create();
    mkdirSync(project.resolve(CACHE), { recursive: true });
    expect(await project.classy("check")).toEqual({ output: "", code: 0 });
    expect(readdirSync(project.resolve(FOLDER))).toEqual(["tsconfig.json"]);
  });
});
