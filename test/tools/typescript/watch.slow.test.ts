import { renameSync, rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createProject, versions } from "./support/project.ts";

const counter = (result: string) => `import { defclass } from "classy.macro";
export const Counter = defclass("Counter")\`
  next(this): number { return ${result} }
\`;
`;
const SMALL = { lib: ["es5"], rootDir: ".", outDir: "out", skipLibCheck: true };
const CLEAN = "Found 0 errors.";

/** Gives a function that waits until a whole check has printed some text. */
function watching(project: ReturnType<typeof createProject>, ...args: string[]) {
  const watcher = project.watch(...args, "--watch");
  onTestFinished(() => void watcher.stop());
  const prints = async (text: string) => {
    const isDone = () => watcher.output().split(text).slice(1).join().includes("Watching for file changes.");
    await vi.waitFor(() => expect(isDone(), watcher.output()).toBe(true), { timeout: 60_000, interval: 50 });
    watcher.clear();
  };
  return { ...watcher, prints };
}

describe.each(versions)("classy check --watch on TypeScript %s", (version) => {
  test("follows sources, configs and packages, and not what it writes", async () => {
    const options = {
      ...SMALL,
      strict: undefined,
      noUncheckedIndexedAccess: undefined,
      exactOptionalPropertyTypes: undefined,
    };
    const base = (strict: boolean) => ({ "settings/base.json": { compilerOptions: { strict } } });
    const project = createProject(version, options, { extends: "./settings/base.json" }).write({
      ...base(false),
      "src/counter.ts": counter("1"),
      "src/loose.ts": "export const loose = (a) => a;",
    });
    const { prints, output } = watching(project, "check");
    await prints(CLEAN);

    project.write({ "src/counter.ts": counter('"one"') });
    await prints("src/counter.ts(3,24): error TS2322");
    project.write({ "src/counter.ts": counter("1"), "src/new/other.ts": 'export { a } from "kit";' });
    await prints("src/new/other.ts(1,19): error TS2307");
    project.write({
      "node_modules/kit/package.json": {},
      "node_modules/kit/index.d.ts": "export const b: 1;",
    });
    await prints("src/new/other.ts(1,10): error TS2305");
    project.write({ "node_modules/kit/index.d.ts": "export const a: 1;" });
    await prints(CLEAN);

    project.write(base(true));
    await prints("src/loose.ts(1,23): error TS7006");
    rmSync(project.resolve("settings"), { recursive: true });
    await prints("error TS5083");
    project.write(base(false));
    await prints(CLEAN);

    renameSync(project.resolve("tsconfig.json"), project.resolve("away.txt"));
    await prints("tsconfig.json'");
    renameSync(project.resolve("away.txt"), project.resolve("tsconfig.json"));
    await prints(CLEAN);

    project.write({ "src/notes.txt": "" });
    await sleep(500);
    expect(output()).toBe("");
  });

  test("outlives a referenced tsconfig.json that goes or breaks", async () => {
    const config = JSON.stringify({
      compilerOptions: { ...SMALL, composite: true, module: "nodenext", types: [] },
    });
    const project = createProject(version, SMALL, { references: [{ path: "library" }] }).write({
      "library/tsconfig.json": config,
      "library/a.ts": "export const a: number = 1;",
      "src/main.ts": 'import { a } from "../library/a.js";\nexport const b: number = a;',
    });
    const { prints } = watching(project, "check", "--build");
    await prints(CLEAN);
    rmSync(project.resolve("library/tsconfig.json"));
    await prints("library/tsconfig.json'");
    project.write({ "library/tsconfig.json": config.replace(",", " ") });
    await prints("error TS1005");
    project.write({ "library/tsconfig.json": config, "library/a.ts": 'export const a = "";' });
    await prints("src/main.ts(2,14): error TS2322");
  });
});

test("classy types --watch outlives its tsconfig.json, and is not set off by what it writes", async () => {
  const project = createProject("7", SMALL).write({ "src/counter.ts": counter("1") });
  const { prints, output } = watching(project, "types");
  await prints("for 1 definition");
  await sleep(500);
  expect(output()).toBe("");
  renameSync(project.resolve("tsconfig.json"), project.resolve("away.txt"));
  await prints("tsconfig.json'");
  renameSync(project.resolve("away.txt"), project.resolve("tsconfig.json"));
  await prints("for 1 definition");
});
