import type { Plugin } from "vite";
import type { Options } from "../../compiler/options.ts";
import type { LawOptions } from "../testing/laws/results.ts";
import esbuildPlugin from "./esbuild.ts";
import { createPlugin } from "./plugin.ts";
import { componentsPlugin } from "./vite-components.ts";
import { lawsPlugin } from "./vite-laws.ts";

export interface ViteOptions extends Options {
  /** Check the laws of the bundled instances during a build, and fail it if one is broken. Needs fast-check. */
  readonly checkLaws?: boolean | LawOptions;
}

/** Last among the hooks with `order: "pre"`: those that check laws must see the templates. */
const expansion = (options: Options): Plugin => ({ ...createPlugin(options), enforce: "post" });

/** The plugin for Vite and Vitest. Its type names only what they require, so that it fits every version. */
export default function classy({ checkLaws = false, ...options }: ViteOptions = {}): { name: string }[] {
  if (typeof checkLaws !== "boolean" && (typeof checkLaws !== "object" || checkLaws === null)) {
    throw new TypeError(
      "The option checkLaws must be true, false, or an object such as { seed: 1, runs: 500 }.",
    );
  }
  const plugin: Plugin = {
    ...expansion(options),
    // Vite bundles workers, and scans for dependencies, without the project's plugins.
    config() {
      // Before Vite 7, the hook has no `this`.
      const hasRolldown = this?.meta?.rolldownVersion !== undefined;
      return {
        worker: { plugins: () => [expansion(options)] },
        optimizeDeps: hasRolldown
          ? { rolldownOptions: { plugins: [expansion(options)] } }
          : { esbuildOptions: { plugins: [esbuildPlugin(options)] } },
      };
    },
  };
  const laws = checkLaws ? [lawsPlugin(checkLaws === true ? {} : checkLaws)] : [];
  return [plugin, ...laws, componentsPlugin(options)];
}
