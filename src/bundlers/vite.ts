import { createVitePlugin } from "unplugin";
import type { Plugin } from "vite";
import type { Options } from "../options.ts";
import type { LawOptions } from "../testing/laws/results.ts";
import { createPlugin } from "./plugin.ts";
import { lawsPlugin } from "./vite-laws.ts";

export interface ViteOptions extends Options {
  /** Check the laws of the bundled instances during a build, and fail it if one is broken. Needs fast-check. */
  readonly checkLaws?: boolean | LawOptions;
}

// unplugin gives a list only to a factory that returns one.
const expansion = createVitePlugin(createPlugin) as (options: Options) => Plugin;

/** The plugin for Vite and Vitest. */
export default function classy({ checkLaws = false, ...options }: ViteOptions = {}): Plugin[] {
  if (typeof checkLaws !== "boolean" && (typeof checkLaws !== "object" || checkLaws === null)) {
    throw new TypeError(
      "The option checkLaws must be true, false, or an object such as { seed: 1, runs: 500 }.",
    );
  }
  const plugin: Plugin = {
    ...expansion(options),
    // Vite bundles workers, and scans for dependencies, without the project's plugins.
    config: () => ({
      worker: { plugins: () => [expansion(options)] },
      optimizeDeps: { rolldownOptions: { plugins: [expansion(options)] } },
    }),
  };
  return checkLaws ? [plugin, lawsPlugin(checkLaws === true ? {} : checkLaws)] : [plugin];
}
