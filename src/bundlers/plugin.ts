import type { UnpluginContextMeta, UnpluginOptions } from "unplugin";
import { PACKAGE_NAME } from "../module/imports.ts";
import { type Options, resolveOptions } from "../options.ts";
import { version } from "../version.ts";
import { transformModule } from "./transform-module.ts";

/** A script, with or without a query such as Vite's `?worker_file`. Vue's blocks end in `&lang.ts`. */
export const SCRIPT = /\.[cm]?[jt]sx?(\?.*)?$/;

/** The one plugin that unplugin adapts to each bundler. A file that does not name the package is never parsed. */
export function createPlugin(
  given: Options | undefined,
  { framework }: UnpluginContextMeta,
): UnpluginOptions {
  const options = resolveOptions(given);
  const transform = {
    filter: { id: SCRIPT, code: PACKAGE_NAME },
    handler: (source: string, id: string) => transformModule(source, id, options),
  };
  return {
    // All that webpack's disk cache knows of an unplugin is its name, which must change when the output would.
    name:
      framework === "webpack"
        ? `${PACKAGE_NAME}@${version}(${Object.entries(options).join(";")})`
        : PACKAGE_NAME,
    // A TypeScript strip that ran first would drop the imports that only template text names.
    enforce: "pre",
    transform,
    // Without this, unplugin guesses the syntax from the extension and overrides the `loader` setting.
    esbuild: { loader: "default", onLoadFilter: SCRIPT },
    rollup: { transform: { ...transform, order: "pre" } },
  };
}
