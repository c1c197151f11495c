import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { globSync } from "tinyglobby";
import { describe, expect, test } from "vitest";
import { transform } from "../src/tools/transform.ts";
import { ENGINES, ROOT } from "./support/engines.ts";
import { compileProgram, type Program, runProgram } from "./support/programs.ts";

const CODE_BLOCK = /^```(.*)\n([^]*?)^```$/gm;
const PRINTED_LINE = /\/\/ →(?: (.*))?$/gm;
/** What the modules that a sample imports print comes before this, and belongs to their own samples. */
const START = "The sample starts.";

const read = (path: string) => readFileSync(join(ROOT, path), "utf8");
const pages = [
  "README.md",
  ...globSync("{docs/*,playground/README,{editors,examples}/*/README}.md", { cwd: ROOT }),
].map((path) => ({ path, text: read(path) }));

/** Each code block, as a program that has the earlier blocks of its page that begin with `// name.ts`. */
const blocks = pages.flatMap(({ path, text }) => {
  const named: Program = {};
  return [...text.matchAll(CODE_BLOCK)].map(({ 1: language, 2: source, index }) => {
    // The guide's blocks are the files of one project, which test/hosts/guide.test.ts builds.
    const isProgram = /^[jt]s$/.test(language) && /^(README|docs\/(?!guide\.))/.test(path);
    const files = { ...named, [`main.${language}`]: `console.log("${START}"); ${source}` };
    const name = /^\/\/ (?!main\.)([\w-]+\.[jt]s)\n/.exec(source)?.[1];
    if (isProgram && name) named[name] = source;
    return {
      place: `${path}:${text.slice(0, index).split("\n").length}`,
      files,
      promised: [...source.matchAll(PRINTED_LINE)].map(([, line = ""]) => line),
      runs: isProgram && /from "(classy\.macro|\.\/)/.test(source),
    };
  });
});

describe.each(blocks.filter(({ runs }) => runs))("the sample at $place", ({ files, promised }) => {
  test.each(ENGINES)("runs on %s, and prints just its `// →` comments, a line for each", async (engine) => {
    const lines = (await runProgram(compileProgram(engine, files))).split("\n").slice(0, -1);
    expect(lines.slice(lines.indexOf(START))).toEqual([START, ...promised]);
  });
});

test("only a sample that is run has a `// →` comment", () => {
  const unchecked = blocks.filter(({ runs, promised }) => !runs && promised.length > 0);
  expect(unchecked.map(({ place }) => place)).toEqual([]);
});

test("the README shows the real expansion of its first sample", () => {
  const [source, shown] = [...pages[0].text.matchAll(/^```[jt]s.*\n([^]*?)^```$/gm)].map((match) => match[1]);
  const { code } = transform(source, { filename: "main.ts" })!;
  const lines = shown.split("\n").filter((line) => !line.startsWith("//"));
  expect(code.split("\n")).toEqual(expect.arrayContaining(lines));
});

/** As GitHub makes them from the headings. */
function anchorsOf(text: string): string[] {
  const names = [...text.replace(CODE_BLOCK, "").matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-"),
  );
  return names.map((name, index) => {
    const earlier = names.slice(0, index).filter((other) => other === name).length;
    return earlier > 0 ? `${name}-${earlier}` : name;
  });
}

test.each(pages)("the links in $path lead to a file, and to a heading that it has", ({ path, text }) => {
  const links = [...text.replace(CODE_BLOCK, "").matchAll(/\]\((?!https?:)([^)\s]+)/g)].map(
    ([, link]) => link,
  );
  const dead = links.filter((link) => {
    const [file, anchor] = decodeURI(link).split("#");
    const target = file ? join(dirname(path), file) : path;
    return (
      !existsSync(join(ROOT, target)) || (anchor !== undefined && !anchorsOf(read(target)).includes(anchor))
    );
  });
  expect(dead).toEqual([]);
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
