import { diagnoseSource, type Finding } from "../../../src/compiler/diagnose-source.ts";
import { CompileError } from "../../../src/compiler/diagnostics/error.ts";
import { FILENAME, type Program } from "../program.ts";
import { expand, type Expansion } from "./expansion.ts";
import { type Script, scriptOf } from "./script.ts";
import { syntaxErrorsIn, syntaxProblem } from "./syntax.ts";

export interface Compiled {
  readonly problems: readonly Finding[];
  /** Missing if there is an error. */
  readonly output?: { readonly expansion: Expansion; readonly script: Script };
}

export function compile(program: Program): Compiled {
  const problems = problemsIn(program.source);
  if (problems.some(({ severity }) => severity === "error")) return { problems };
  try {
    const expansion = expand(program);
    // Only now is the text of the templates code.
    const late = syntaxErrorsIn(expansion.code).map(({ reason, offset }) =>
      syntaxProblem({ reason, offset: expansion.sourceOffsetOf(offset) }),
    );
    if (late.length > 0) return { problems: [...problems, ...late] };
    return { problems, output: { expansion, script: scriptOf(expansion) } };
  } catch (thrown) {
    if (!(thrown instanceof CompileError)) throw thrown;
    return { problems: [...problems, { ...thrown.diagnostic, severity: "error" }] };
  }
}

function problemsIn(source: string): Finding[] {
  const problems = diagnoseSource(source, FILENAME);
  // After one of these, a second parser would only repeat it or be misled.
  if (problems.some(({ code }) => code === "source-syntax" || code === "stray-backtick")) return problems;
  return [...problems, ...syntaxErrorsIn(source).map(syntaxProblem)].sort(
    (left, right) => left.range.start - right.range.start,
  );
}
