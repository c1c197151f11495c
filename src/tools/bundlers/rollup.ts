import type { Options } from "../../compiler/options.ts";
import { createPlugin } from "./plugin.ts";

/** The Rollup plugin. Its type names only what Rollup requires, so that it fits every version. */
export default function classy(options?: Options): { name: string } {
  return createPlugin(options);
}
