import type { PluginPass } from "@babel/core";
import { resolveOptions } from "../../compiler/options.ts";
import { type Babel, expandProgram } from "./expand-program.ts";
import { withoutCounters } from "./istanbul.ts";

interface MacroCall {
  readonly babel: Babel;
  readonly state: PluginPass;
  readonly config?: object;
}

const expanded = new WeakSet<object>();

/**
 * What babel-plugin-macros calls, once for each import of the package. The first call expands the whole file.
 * `createMacro` would only add the two properties below, at the price of a dependency.
 */
function macro({ babel, state, config }: MacroCall): { keepImports: true } {
  if (!expanded.has(state.file)) {
    expanded.add(state.file);
    withoutCounters(state.file, () => expandProgram(babel, state.file, resolveOptions(config ?? {})));
  }
  // They are removed already.
  return { keepImports: true };
}

export default Object.assign(macro, { isBabelMacro: true, options: { configName: "classy" } });
