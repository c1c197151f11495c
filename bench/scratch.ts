import { mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Options } from "../src/compiler/options.ts";
import { transform } from "../src/tools/transform.ts";

export const BENCH = import.meta.dirname;
export const ROOT = dirname(BENCH);
export const MACRO_IMPORT = 'import { defclass } from "classy.macro";\n';

/** The text of each file by name. */
export type Files = Record<string, string>;

/** Under `bench/`, so that generated programs find the peers. */
const SCRATCH = join(BENCH, ".scratch", String(process.pid));
let folders = 0;

process.on("exit", () => rmSync(SCRATCH, { recursive: true, force: true }));

/** Writes the files to a new folder, in which `classy.macro` is installed. */
export function writeFolder(files: Files): string {
  const folder = join(SCRATCH, String(folders++));
  for (const [name, text] of Object.entries({ "package.json": '{ "type": "module" }', ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/classy.macro"), "junction");
  return folder;
}

/** The real expansion of each file, which is the same text on every engine. */
export function expandAll(files: Files, options: Options = {}): Files {
  return Object.fromEntries(
    Object.entries(files).map(([filename, text]) => [
      filename,
      transform(text, { ...options, filename })?.code ?? text,
    ]),
  );
}

export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}
