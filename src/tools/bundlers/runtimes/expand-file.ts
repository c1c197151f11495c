import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import type { Options } from "../../../compiler/options.ts";
import { transformModule } from "../transform-module.ts";

type Expansion = ReturnType<typeof transformModule>;

export const SCRIPT_FILE = /\.[cm]?[jt]sx?$/;

/** A runtime asks about every module, and many packages mention ours without importing the macros. */
const MACRO_IMPORT = /["']classy\.macro["']/;

/** A script's expansion, or `null` if it has no templates. */
export function expandFile(file: string, options: Options): Expansion {
  // Another hook may serve a file that is not on disk.
  if (!isScript(file) || !statSync(file, { throwIfNoEntry: false })?.isFile()) return null;
  // As bytes, since the text may have a stand-in.
  return expandText(readFileSync(file).toString(), file, options);
}

export function expandText(source: string, file: string, options: Options): Expansion {
  return MACRO_IMPORT.test(source) ? transformModule(source, file, options) : null;
}

/** A package's command often has no extension. */
function isScript(file: string): boolean {
  return SCRIPT_FILE.test(file) || path.extname(file) === "";
}
