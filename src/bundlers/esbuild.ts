import type { Plugin } from "esbuild";
import { createEsbuildPlugin } from "unplugin";
import type { Options } from "../options.ts";
import { createPlugin } from "./plugin.ts";

/** The esbuild plugin. */
export default function classy(options?: Options): Plugin {
  return createEsbuildPlugin(createPlugin)(options);
}
