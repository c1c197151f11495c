import { CompileError, type Diagnostic, type ErrorCode } from "../../compiler/diagnostics/error.ts";
import { contains, type Range } from "../../compiler/diagnostics/range.ts";
import { parseSource } from "../../compiler/module/parse-source.ts";
import { attempt } from "../../compiler/parse/definition.ts";
import { recover } from "../../compiler/recovery/recover.ts";
import { readSurvey } from "../../compiler/warnings/program/read-survey.ts";
import type { Survey } from "../../compiler/warnings/program/survey.ts";
import { warningsOf } from "../../compiler/warnings/warnings.ts";
import { mayUseMacros } from "./may-use-macros.ts";
import { moduleNamer } from "./module-name.ts";
import { boundsOfCopies } from "./positions.ts";
import { repairSource } from "./repair-source.ts";
import { print, type Printed, type Segment } from "./typed/code.ts";
import type { Definition } from "./typed/context.ts";
import { typeModule } from "./typed/file.ts";
import { mendForTyping } from "./typed/mending.ts";

const MISREADS: readonly ErrorCode[] = ["method-read", "receiver-constructor"];

export interface PlacedDefinition extends Definition {
  /** For a class, where the name of its link is in the typed text. */
  readonly linkOffset?: number;
}

/** A file that uses the macros, as the TypeScript compiler is shown it. */
export interface TypedFile extends Printed {
  readonly source: string;
  /** What the build would refuse. It stops at the first. */
  readonly errors: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
  readonly definitions: readonly PlacedDefinition[];
  /** For the warnings that need the whole program. Unset if the file is beyond repair. */
  readonly survey?: Survey;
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
  mayRepair = true,
): TypedFile | undefined {
  if (!mayUseMacros(file, source)) return undefined;
  const parsed = attempt(() => parseSource(source, file));
  if (parsed instanceof CompileError && parsed.diagnostic.code === "stray-backtick") {
    const rest = { start: parsed.diagnostic.range.start, end: source.length };
    return { ...untyped(source), errors: [parsed.diagnostic], muted: [rest] };
  }
  const syntaxErrors = parsed instanceof CompileError ? [parsed.diagnostic] : [];
  // A repair may blank the very mistake, so what must fail on it asks for none.
  if (!mayRepair && syntaxErrors.length > 0)
    return /["']classy\.macro["']/.test(source) ? { ...untyped(source), errors: syntaxErrors } : undefined;
  const program = parsed instanceof CompileError ? repairSource(source, file) : parsed;
  if (!program) return undefined;
  const recovery = recover(source, file, program);
  const { doubtful, read } = recovery;
  // The compiler has its own words for a syntax error outside templates. One inside, it is never shown.
  const isInTemplate = ({ range }: Diagnostic): boolean =>
    Boolean(read?.module.sites.some((site) => contains(site.range, range)));
  const errors = recovery.errors.length > 0 ? recovery.errors : syntaxErrors.filter(isInTemplate);
  // These types need the checks, which only a typed form brings, and the project may have no template.
  const namesBound = read && /\b(HasInstance|Kind)\b/.test(source);
  if (errors.length === 0 && !read?.module.imports.length && !namesBound) return undefined;
  const warnings = warningsOf(recovery);
  const survey =
    read && recovery.model && readSurvey(file, read.program, recovery.model.module, recovery.model);
  // TypeScript refuses these reads too, in words that do not help.
  const misread = warnings.filter(({ code }) => MISREADS.includes(code)).map(({ range }) => range);
  if (!read || /\.[cm]?jsx?$/.test(file)) return { ...untyped(source), errors, warnings, survey };

  const { module, isWhole, astray } = mendForTyping({ ...read.module, source }, recovery.steps, forEditor);
  const model = isWhole ? recovery.model : undefined;
  const typed = typeModule(model ? { ...model.module, source } : module, model, {
    program: read.program,
    doubtful,
    forEditor,
    moduleName: moduleName ?? moduleNamer()(file),
  });
  const { text, segments } = print(typed.code);
  return {
    text,
    segments,
    source,
    errors,
    warnings,
    survey,
    definitions: placed(typed.definitions, segments),
    copyBounds: boundsOfCopies(segments),
    sites: module.sites.map(({ range }) => range),
    muted: [...doubtful, ...typed.broken, ...astray, ...misread],
  };
}

function untyped(source: string): TypedFile {
  const whole = { text: source, source: { start: 0, end: source.length }, role: "copy" } as const;
  const copyBounds = [0, source.length];
  return {
    ...print(whole),
    source,
    errors: [],
    warnings: [],
    copyBounds,
    definitions: [],
    sites: [],
    muted: [],
  };
}

function placed(definitions: readonly Definition[], segments: readonly Segment[]): PlacedDefinition[] {
  const offsets = new Map<Range, number | undefined>(definitions.map(({ range }) => [range, undefined]));
  for (const { source, start } of segments) if (offsets.has(source)) offsets.set(source, start);
  return definitions.map((definition) => ({ linkOffset: offsets.get(definition.range), ...definition }));
}
