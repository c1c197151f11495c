import { readFile } from "node:fs/promises";
import type { PartialMessage, PluginBuild } from "esbuild";
import { CompileError } from "../../compiler/diagnostics/error.ts";
import { LINE_BREAK, lineStarts, positionAt } from "../../compiler/diagnostics/lines.ts";
import { readModule } from "../../compiler/module/module.ts";
import { parseSource } from "../../compiler/module/parse-source.ts";
import { attempt } from "../../compiler/parse/definition.ts";
import { SCRIPT } from "./plugin.ts";

const TAKEN = "classy.macro did not get to expand this file, because ";

const BY_PLUGIN =
  `${TAKEN}esbuild lets only one plugin load it. ` +
  "Give the other plugin to ours: classy({ plugins: [other] }).";

const BY_ANGULAR =
  `${TAKEN}Angular's compiler loads every script itself, and no plugin can go before it. ` +
  'Compile the files that have templates first, with `classy check`: see "Angular" in classy.macro/docs/setup.md.';

/** A compile error as esbuild's own: it draws the line, and counts columns in bytes. */
export function messageOf({ diagnostic }: CompileError, source: string, file: string): PartialMessage {
  const { code, message, hint, range } = diagnostic;
  const { line, column } = positionAt(lineStarts(source), range.start);
  const lineText = source.slice(range.start - column).split(LINE_BREAK, 1)[0]!;
  const bytesIn = (start: number, length: number): number =>
    Buffer.byteLength(lineText.slice(start, start + length));
  return {
    // Not in a note, which the message of a failed build leaves out.
    text: `error[${code}]: ${message}\nhint: ${hint}`,
    location: {
      file,
      line: line + 1,
      column: bytesIn(0, column),
      length: bytesIn(column, range.end - range.start),
      lineText,
    },
  };
}

/** An expansion never imports the macros, so a script that still does was loaded by another plugin. */
export function refuseUnexpanded(build: PluginBuild): void {
  const isAngular = build.initialOptions.plugins?.some(({ name }) => name === "angular-compiler");
  build.onResolve({ filter: /^classy\.macro$/, namespace: "file" }, async ({ kind, importer }) => {
    if ((kind !== "import-statement" && kind !== "require-call") || !SCRIPT.test(importer)) return undefined;
    if (await takesOnlyTypes(importer)) return undefined;
    return { errors: [{ text: isAngular ? BY_ANGULAR : BY_PLUGIN }] };
  });
}

/** Under `verbatimModuleSyntax`, `export { type Struct } from "classy.macro"` still loads the package. */
async function takesOnlyTypes(file: string): Promise<boolean> {
  const source = await readFile(file, "utf8").catch(() => undefined);
  if (source === undefined) return false;
  const module = attempt(() => readModule(source, parseSource(source, file)));
  return !(module instanceof CompileError) && module.sites.length === 0;
}
