import { readFileSync, statSync } from "node:fs";
import type { Options } from "../../../compiler/options.ts";
import { transformModule } from "../transform-module.ts";

export const SCRIPT_FILE = /\.[cm]?[jt]sx?$/;

/** A runtime asks about every module, and many packages mention ours without importing the macros. */
const MACRO_IMPORT = /["']classy\.macro["']/;

/** A script's expansion, or `null` if it has no templates. */
export function expandFile(file: string, options: Options): ReturnType<typeof transformModule> {
  // Another hook may serve a file that is not on disk.
  if (!SCRIPT_FILE.test(file) || !statSync(file, { throwIfNoEntry: false })?.isFile()) return null;
  // As bytes, since the text may have a stand-in.
  const source = readFileSync(file).toString();
  return MACRO_IMPORT.test(source) ? transformModule(source, file, options) : null;
}
