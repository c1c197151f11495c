import type { PluginObj } from "@babel/core";
import { type Options, resolveOptions } from "../../compiler/options.ts";
import { type Babel, expandProgram } from "./expand-program.ts";

/** The plain Babel plugin, for projects without babel-plugin-macros. */
export default function classy(babel: Babel, given: Options = {}): PluginObj {
  const options = resolveOptions(given);
  return {
    name: "classy.macro",
    // This comes before every plugin's visitor, wherever we stand in the list.
    pre(file) {
      expandProgram(babel, file, options);
    },
    visitor: {},
  };
}
