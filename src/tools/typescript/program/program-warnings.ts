import { directiveAbove } from "../../../compiler/diagnostics/directive.ts";
import { warnOfCalls } from "../../../compiler/warnings/program/class-calls.ts";
import { UNUSED_DIRECTIVE } from "../directives.ts";
import type { Report } from "../report.ts";
import { reportOf } from "../translate-reports.ts";
import { warnOfClient } from "./client-modules.ts";
import type { OpenProgram } from "./open-program.ts";

export interface ProgramWarnings {
  readonly reports: readonly Report[];
  /** Whether an error of the compiler only says that a directive is unused, which one of these has used. */
  voids(code: number, offset: number): boolean;
}

/** The warnings in one file that only the whole program shows. */
export function programWarnings(program: OpenProgram, file: string): ProgramWarnings {
  const warnings =
    program.classes.length === 0
      ? []
      : [
          ...(program.mayMisuse(file) ? warnOfCalls(program, file) : []),
          ...(program.textOf(file).includes("use client") && program.mayLackSubclass(file)
            ? warnOfClient(program, file)
            : []),
        ];
  const directives = warnings.map(({ range }) => directiveAbove(program.textOf(file), range.start));
  return {
    reports: warnings.filter((_, index) => !directives[index]).map((warning) => reportOf(file, warning)),
    voids: (code, offset) =>
      code === UNUSED_DIRECTIVE &&
      directives.some((line) => line && line.start <= offset && offset < line.end),
  };
}
