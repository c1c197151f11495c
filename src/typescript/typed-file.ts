import type { Program } from "@babel/types";
import { CompileError, type Diagnostic } from "../diagnostics/error.ts";
import type { Range } from "../diagnostics/range.ts";
import { expandModule } from "../expand.ts";
import { modelModule } from "../model/module-model.ts";
import { PACKAGE_NAME } from "../module/imports.ts";
import { readModule } from "../module/module.ts";
import { parseSource } from "../module/parse-source.ts";
import { resolveOptions } from "../options.ts";
import { moduleNameOf } from "./module-name.ts";
import { repairSource } from "./repair-source.ts";
import { print, type Printed } from "./typed/code.ts";
import type { Definition } from "./typed/context.ts";
import { typeModule } from "./typed/file.ts";

/** A file that uses the macros, as the TypeScript compiler is shown it. */
export interface TypedFile extends Printed {
  readonly source: string;
  /** What the build would refuse. */
  readonly error?: Diagnostic;
  readonly warnings: readonly Diagnostic[];
  readonly definitions: readonly Definition[];
  readonly sites: readonly Range[];
  /** Where the compiler's errors would only follow from ours. */
  readonly muted: readonly Range[];
}

/** Gives `undefined` for a file with no macros. A JavaScript file is checked for our errors, but keeps its text. */
export function typeFile(file: string, source: string, forEditor: boolean): TypedFile | undefined {
  if (!source.includes(PACKAGE_NAME) || !/(?<!\.d)\.[cm]?[jt]sx?$/.test(file)) return undefined;
  let error: Diagnostic | undefined;
  function attempt<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (thrown) {
      if (!(thrown instanceof CompileError)) throw thrown;
      // The compiler has its own words for a syntax error outside templates.
      if (thrown.diagnostic.code !== "source-syntax") error ??= thrown.diagnostic;
      return undefined;
    }
  }

  const program: Program | undefined = attempt(() => parseSource(source, file)) ?? repairSource(source, file);
  const module = program && attempt(() => readModule(source, program));
  const model = module && attempt(() => modelModule(module));
  // The emitter refuses only one thing, a file that declares its own `globalThis`.
  if (model && /\bglobalThis\b(?!\.)/.test(source))
    attempt(() => expandModule(source, program, resolveOptions(), { filename: file }));
  if (!error && !module?.imports.length) return undefined;
  if (!module || /\.[cm]?jsx?$/.test(file)) {
    const whole = { text: source, source: { start: 0, end: source.length }, role: "copy" } as const;
    return { ...print(whole), source, error, warnings: [], definitions: [], sites: [], muted: [] };
  }

  const { code, broken, ...found } = typeModule(module, model, {
    program,
    forEditor,
    moduleName: moduleNameOf(file),
  });
  const at = error?.range.start ?? -1;
  const refused = module.sites.findLast(({ range }) => range.start <= at && at < range.end);
  return {
    ...print(code),
    ...found,
    source,
    error,
    sites: module.sites.map(({ range }) => range),
    muted: refused ? [refused.range, ...broken] : broken,
  };
}
