import type { PluginObj } from "@babel/core";
import { type Options, resolveOptions } from "../../compiler/options.ts";
import { type Babel, expandProgram } from "./expand-program.ts";
import { explainStrayBacktick } from "./stray-backtick.ts";

/** The plain Babel plugin, for projects without babel-plugin-macros. */
export default function classy(
  babel: Babel,
  given: Options = {},
): PluginObj & { parserOverride: typeof explainStrayBacktick } {
  const options = resolveOptions(given);
  return {
    name: "classy.macro",
    // Babel's parser would stop at a stray backtick before we ran, and blame what follows it.
    parserOverride: explainStrayBacktick,
    // This comes before every plugin's visitor, wherever we stand in the list.
    pre(file) {
      expandProgram(babel, file, options);
    },
    visitor: {},
  };
}
