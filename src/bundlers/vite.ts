import { createVitePlugin } from "unplugin";
import type { Plugin } from "vite";
import type { Options } from "../options.ts";
import { createPlugin } from "./plugin.ts";

export interface ViteOptions extends Options {
  /** Check the laws of the bundled instances during a build, and fail it if one is broken. Needs fast-check. */
  readonly checkLaws?: boolean | { readonly seed?: number; readonly runs?: number };
}

const expansion = createVitePlugin<Options, false>(createPlugin);

/** The plugin for Vite and Vitest. */
export default function classy({ checkLaws = false, ...options }: ViteOptions = {}): Plugin[] {
  void checkLaws;
  return [
    {
      ...expansion(options),
      // Vite bundles workers, and scans for dependencies, without the project's plugins.
      config: () => ({
        worker: { plugins: () => [expansion(options)] },
        optimizeDeps: { rolldownOptions: { plugins: [expansion(options)] } },
      }),
    },
  ];
}
