import type { Program } from "@babel/types";
import { directiveAbove } from "./diagnostics/directive.ts";
import { CompileError, type Diagnostic } from "./diagnostics/error.ts";
import { parseSource } from "./module/parse-source.ts";
import { attempt } from "./parse/definition.ts";
import { recover } from "./recovery/recover.ts";
import { failingClassUses } from "./warnings/class-uses.ts";
import { warnWithinFile } from "./warnings/program/one-file.ts";
import { warningsOf } from "./warnings/warnings.ts";

export interface Finding extends Diagnostic {
  /** A build refuses a file with an error, and says nothing of a warning. */
  readonly severity: "error" | "warning";
}

/** Every error and warning that one file shows without types, in source order. */
export function diagnoseSource(source: string, filename: string): Finding[] {
  const program = attempt(() => parseSource(source, filename));
  if (program instanceof CompileError) return [{ ...program.diagnostic, severity: "error" }];
  return diagnoseProgram(source, filename, program);
}

export function diagnoseProgram(source: string, filename: string, program: Program): Finding[] {
  const recovery = recover(source, filename, program);
  const warnings = [
    ...warningsOf(recovery),
    ...(recovery.model
      ? [...failingClassUses(recovery.model), ...warnWithinFile(filename, program, recovery.model)]
      : []),
  ];
  return [
    ...recovery.errors.map((error): Finding => ({ ...error, severity: "error" })),
    ...warnings
      .filter(({ range }) => !directiveAbove(source, range.start))
      .map((warning): Finding => ({ ...warning, severity: "warning" })),
  ].sort((left, right) => left.range.start - right.range.start);
}
