import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import type { Row } from "./results.ts";
import { type Files, MACRO_IMPORT, range, ROOT, writeFolder } from "./scratch.ts";

const FILES = 200;
const FAMILY = 10;
const RUNS = 3;
const COMPILERS = { "5.9": "typescript-5.9", "6": "typescript", "7": "typescript-7" };
const CONFIG = {
  target: "es2023",
  module: "nodenext",
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

/** Three classes and their use. The first file of each family has its root, which the other files extend. */
function sourceOf(index: number, isNative: boolean): string {
  const first = index - (index % FAMILY);
  const [item, stock, sale] = ["Item", "Stock", "Sale"].map((name) => `${name}${index}`);
  const parent = index === first ? undefined : `Item${first}`;
  const define = (name: string | undefined, base: string | undefined, body: string): string =>
    isNative
      ? `export class ${name}${base ? ` extends ${base}` : ""} {${body.replace(/\(this(, |(?=\)))/g, "(")}}\n`
      : `export const ${name} = defclass\`${base ? `\n  extends \${${base}};` : ""}${body}\`;\n`;
  return [
    isNative ? "" : MACRO_IMPORT,
    parent ? `import { ${parent} } from "./module-${first}.js";\n` : "",
    define(
      item,
      parent,
      `
  name = "item";
  price = ${index};
  tags: string[] = [];
  total(this, count: number): number { return this.price * count }
  label(this) { return this.name + " " + this.tags.join(", ") + this.total(1).toFixed(2) }
`,
    ),
    define(
      stock,
      item,
      `
  shelves: number[] = [];
  count(this) { return this.shelves.reduce((sum, each) => sum + each, 0) }
  value(this) { return this.total(this.count()) }
`,
    ),
    define(
      sale,
      stock,
      `
  discount = 0.1;
  total(this, count: number): number { return super.total(count) * (1 - this.discount) }
`,
    ),
    isNative
      ? `export const labels = [new ${stock}(), new ${sale}()].map((each) => each.label());\n`
      : `export const labels = [${stock}.new(), ${sale}.new()].map((each) => ${item}.dispatch.label(each));\n`,
  ].join("");
}

function projectOf(compiler: string, isNative: boolean): string {
  const files: Files = Object.fromEntries(
    range(FILES).map((index) => [`module-${index}.ts`, sourceOf(index, isNative)]),
  );
  const folder = writeFolder({ ...files, "tsconfig.json": JSON.stringify({ compilerOptions: CONFIG }) });
  symlinkSync(join(ROOT, "node_modules", compiler), join(folder, "node_modules/typescript"), "junction");
  return folder;
}

/** Throws if the command finds an error, since a check that stops early would look quick. */
function time(folder: string, ...args: string[]): number {
  const start = performance.now();
  execFileSync(process.execPath, args, { cwd: folder, stdio: "inherit" });
  return performance.now() - start;
}

/** Whole commands, the best of a few runs taken in turns: `classy check`, and tsc on the same code in native classes. */
export function measureCheck(): Row[] {
  return Object.entries(COMPILERS).map(([version, compiler]) => {
    const [classy, native] = [projectOf(compiler, false), projectOf(compiler, true)];
    const runs = range(RUNS).map(() => ({
      ours: time(classy, join(ROOT, "dist/cli.js"), "check"),
      theirs: time(native, "node_modules/typescript/bin/tsc"),
    }));
    return {
      group: "Type checking",
      label: `${FILES} files of 3 classes, TypeScript ${version}`,
      unit: "ms",
      ours: Math.min(...runs.map(({ ours }) => ours)),
      peer: "tsc, native classes",
      theirs: Math.min(...runs.map(({ theirs }) => theirs)),
      target: 2,
    };
  });
}
