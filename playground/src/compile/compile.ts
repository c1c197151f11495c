import type { Program } from "../program.ts";
import { expand, type Expansion } from "./expansion.ts";
import { type Problem, problemsOf } from "./problems.ts";
import { type Script, scriptOf } from "./script.ts";

export interface Compiled {
  readonly problems: readonly Problem[];
  /** Missing if there is an error. */
  readonly output?: { readonly expansion: Expansion; readonly script: Script };
}

export function compile(program: Program): Compiled {
  try {
    const expansion = expand(program);
    return { problems: [], output: { expansion, script: scriptOf(expansion, program.source) } };
  } catch (thrown) {
    return { problems: problemsOf(thrown) };
  }
}
