import assert from "node:assert/strict";
import { CompileError } from "../../src/compiler/diagnostics/error.ts";
import type { Options } from "../../src/compiler/options.ts";
import { reprint } from "../../src/tools/testing/reprint.ts";
import { transform } from "../../src/tools/transform.ts";
import { compile, compileError, ENGINES, type Format, ROOT, squeeze } from "../support/engines.ts";

export interface Source {
  filename: string;
  text: string;
  options?: Options;
}

/** The TypeScript core's answer. Anything that it throws but a compile error is a crash, and is not caught. */
export function expandWithCore({ filename, text, options }: Source): string | CompileError {
  try {
    return transform(text, { ...options, filename, root: ROOT })?.code ?? text;
  } catch (error) {
    if (error instanceof CompileError) return error;
    throw error;
  }
}

/** Demands the core's expansion from the Wasm, and returns SWC's output. */
export function assertSameExpansion(source: Source, expansion: string, format: Format = "esm"): string {
  const { filename, text, options } = source;
  // SWC prints both, so that its habits cancel out.
  const expected = compile("swc", expansion, { filename, format, entry: "none" });
  if (!ENGINES.includes("swc")) return expected;
  const actual = compile("swc", text, { filename, format, options });
  if (actual !== expected) assertSameLines(reprint(expected, "out.jsx"), reprint(actual, "out.jsx"));
  return actual;
}

function assertSameLines(fromCore: string, fromWasm: string): void {
  const [left, right] = [fromCore, fromWasm].map((text) => `${text}\n`.split("\n"));
  const at = left.findIndex((line, index) => line !== right[index]);
  assert(fromCore === fromWasm, `The core emits:\n${left[at]}\nThe Wasm emits:\n${right[at]}`);
}

/** Demands the core's error from the Wasm: the same code and place, unless either calls it a syntax error. */
export function assertSameError({ filename, text, options }: Source, error: CompileError): void {
  if (!ENGINES.includes("swc")) return;
  const actual = compileError("swc", text, { filename, options }).split("Stack backtrace")[0];
  const { code } = error.diagnostic;
  const both = `The core says:\n${error.message}\nThe Wasm says:\n${actual}`;
  assert.match(actual, /error\[[\w-]+\]/, both);
  if (code === "syntax" || actual.includes("error[syntax]")) return;
  const [, place] = /--> .*(:\d+:\d+)/.exec(error.message)!;
  assert(actual.includes(`error[${code}]`) && squeeze(actual).includes(squeeze(filename) + place), both);
}
