import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { transform } from "../src/tools/transform.ts";
import { ENGINES, ROOT } from "./support/engines.ts";
import { compileProgram, type Program, runProgram } from "./support/programs.ts";

const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith(".md"))
  .map((path) => ({ path, text: readFileSync(join(ROOT, path), "utf8") }));

/** Each block that imports the package or an earlier block, with the earlier blocks that begin with `// name.ts`. */
const samples = pages.flatMap(({ path, text }) => {
  // Its blocks are the files of one project, which test/hosts/guide.test.ts builds.
  if (path === "docs/guide.md") return [];
  const named: Program = {};
  return [...text.matchAll(/^```(ts|js)\n([^]*?)^```$/gm)].flatMap(({ 1: extension, 2: source, index }) => {
    const name = /^\/\/ ([\w-]+\.[jt]s)\n/.exec(source)?.[1];
    const earlier = Object.entries(named).filter(([file]) => !file.startsWith("main."));
    const files = { ...Object.fromEntries(earlier), [`main.${extension}`]: source };
    if (name) named[name] = source;
    const line = text.slice(0, index).split("\n").length;
    return /from "(classy\.macro|\.\/)/.test(source) ? [{ place: `${path}:${line}`, source, files }] : [];
  });
});

describe.each(samples)("the sample at $place", ({ source, files }) => {
  test.each(ENGINES)("runs on %s, and prints what its `// →` comments say", async (engine) => {
    const printed = (await runProgram(compileProgram(engine, files))).replace(/\s+/g, " ");
    for (const [, expected] of source.matchAll(/\/\/ → (.*)/g)) expect(printed).toContain(expected);
  });
});

test("the README shows the real expansion of its first sample", () => {
  const [source, shown] = [...pages[0].text.matchAll(/^```[jt]s.*\n([^]*?)^```$/gm)].map((match) => match[1]);
  const { code } = transform(source, { filename: "main.ts" })!;
  const lines = shown.split("\n").filter((line) => !line.startsWith("//"));
  expect(code.split("\n")).toEqual(expect.arrayContaining(lines));
});

test.each(pages)("the links in $path lead somewhere", ({ path, text }) => {
  const targets = [...text.replace(/^```[^]*?^```$/gm, "").matchAll(/\]\((?!https?:)([^)#\s]+)/g)].map(
    (match) => match[1],
  );
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(path), target)))).toEqual([]);
});

const examples = readdirSync(join(ROOT, "examples")).filter((name) =>
  existsSync(join(ROOT, "examples", name, "main.ts")),
);

test.each(examples)("examples/%s prints the same on every engine", async (name) => {
  const folder = join(ROOT, "examples", name);
  const sources = readdirSync(folder).filter((file) => file.endsWith(".ts"));
  const files = Object.fromEntries(sources.map((file) => [file, readFileSync(join(folder, file), "utf8")]));
  const [first, ...others] = await Promise.all(
    ENGINES.map((engine) => runProgram(compileProgram(engine, files))),
  );
  expect(first).not.toBe("");
  for (const printed of others) expect(printed).toBe(first);
});
