import { diagnoseSource, type Finding } from "../../../src/compiler/diagnose-source.ts";
import { CompileError } from "../../../src/compiler/diagnostics/error.ts";
import { FILENAME, type Program } from "../program.ts";
import { expand, type Expansion } from "./expansion.ts";
import { type Script, scriptOf } from "./script.ts";

export interface Compiled {
  readonly problems: readonly Finding[];
  /** Missing if there is an error. */
  readonly output?: { readonly expansion: Expansion; readonly script: Script };
}

export function compile(program: Program): Compiled {
  const problems = diagnoseSource(program.source, FILENAME);
  if (problems.some(({ severity }) => severity === "error")) return { problems };
  try {
    const expansion = expand(program);
    return { problems, output: { expansion, script: scriptOf(expansion, program.source) } };
  } catch (thrown) {
    if (!(thrown instanceof CompileError)) throw thrown;
    return { problems: [...problems, { ...thrown.diagnostic, severity: "error" }] };
  }
}
