import type { Program } from "@babel/types";
import { CompileError, type Diagnostic } from "../../compiler/diagnostics/error.ts";
import type { Range } from "../../compiler/diagnostics/range.ts";
import { expandModule } from "../../compiler/expand.ts";
import { modelModule } from "../../compiler/model/module-model.ts";
import { readModule } from "../../compiler/module/module.ts";
import { parseSource } from "../../compiler/module/parse-source.ts";
import { resolveOptions } from "../../compiler/options.ts";
import { mayUseMacros } from "./may-use-macros.ts";
import { moduleNamer } from "./module-name.ts";
import { boundsOfCopies } from "./positions.ts";
import { repairSource } from "./repair-source.ts";
import { print, type Printed, type Segment } from "./typed/code.ts";
import type { Definition } from "./typed/context.ts";
import { typeModule } from "./typed/file.ts";

export interface PlacedDefinition extends Definition {
  /** For a class, where the name of its link is in the typed text. */
  readonly linkOffset?: number;
}

/** A file that uses the macros, as the TypeScript compiler is shown it. */
export interface TypedFile extends Printed {
  readonly source: string;
  /** What the build would refuse. */
  readonly error?: Diagnostic;
  readonly warnings: readonly Diagnostic[];
  readonly definitions: readonly PlacedDefinition[];
  /** Where each stretch of the user's own text starts and ends in `text`. */
  readonly copyBounds: readonly number[];
  readonly sites: readonly Range[];
  /** Where the compiler's errors would only follow from ours. */
  readonly muted: readonly Range[];
}

/** Gives `undefined` for a file with no macros. A JavaScript file is checked for our errors, but keeps its text. */
export function typeFile(
  file: string,
  source: string,
  forEditor: boolean,
  moduleName?: string,
): TypedFile | undefined {
  if (!mayUseMacros(file, source)) return undefined;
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
    return {
      ...print(whole),
      source,
      error,
      copyBounds: [0, source.length],
      warnings: [],
      definitions: [],
      sites: [],
      muted: [],
    };
  }

  const { code, broken, warnings, definitions } = typeModule(module, model, {
    program,
    forEditor,
    moduleName: moduleName ?? moduleNamer()(file),
  });
  const at = error?.range.start ?? -1;
  const refused = module.sites.findLast(({ range }) => range.start <= at && at < range.end);
  const { text, segments } = print(code);
  return {
    text,
    segments,
    warnings,
    definitions: placed(definitions, segments),
    copyBounds: boundsOfCopies(segments),
    source,
    error,
    sites: module.sites.map(({ range }) => range),
    muted: refused ? [refused.range, ...broken] : broken,
  };
}

function placed(definitions: readonly Definition[], segments: readonly Segment[]): PlacedDefinition[] {
  const offsets = new Map<Range, number | undefined>(definitions.map(({ range }) => [range, undefined]));
  for (const { source, start } of segments) if (offsets.has(source)) offsets.set(source, start);
  return definitions.map((definition) => ({ linkOffset: offsets.get(definition.range), ...definition }));
}
