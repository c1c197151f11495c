import { createWebpackPlugin } from "unplugin";
import type { Options } from "../../compiler/options.ts";
import { createPlugin } from "./plugin.ts";

/** The webpack plugin. Its type names only what webpack requires, so that it fits the copy inside Next.js too. */
export default function classy(options?: Options): { apply(compiler: object): void } {
  return createWebpackPlugin(createPlugin)(options);
}
