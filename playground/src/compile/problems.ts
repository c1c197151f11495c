import { CompileError, type Diagnostic } from "../../../src/compiler/diagnostics/error.ts";

export interface Problem extends Diagnostic {
  readonly severity: "error" | "warning";
}

/** The problems of a program that the compiler has refused. */
export function problemsOf(thrown: unknown): Problem[] {
  if (!(thrown instanceof CompileError)) throw thrown;
  return [{ ...thrown.diagnostic, severity: "error" }];
}
