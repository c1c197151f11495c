import type { UnpluginContextMeta, UnpluginOptions } from "unplugin";
import { PACKAGE_NAME } from "../module/imports.ts";
import { type Options, resolveOptions } from "../options.ts";
import { version } from "../version.ts";
import { pathToHelpers, resolveInEsbuild, rollupHooks } from "./shared-helpers.ts";
import { filenameOf, transformModule } from "./transform-module.ts";

/** A script, with or without a query such as Vite's `?worker_file`. Vue's blocks end in `&lang.ts`. */
export const SCRIPT = /\.[cm]?[jt]sx?(\?.*)?$/;

/** The one plugin that unplugin adapts to each bundler. A file that does not name the package is never parsed. */
export function createPlugin(
  given: Options | undefined,
  { framework }: UnpluginContextMeta,
): UnpluginOptions {
  const options = resolveOptions(given);
  let helpers = options.helpers ?? "shared";
  const transform = {
    filter: { id: SCRIPT, code: PACKAGE_NAME },
    handler: (source: string, id: string) =>
      transformModule(source, id, {
        ...options,
        helpers,
        helpersFrom: framework === "webpack" ? pathToHelpers(filenameOf(id)) : undefined,
        lacksRequire: !options.helpers && framework !== "webpack" && framework !== "esbuild",
      }),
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
    esbuild: {
      loader: "default",
      onLoadFilter: SCRIPT,
      setup(build) {
        // With no bundle, there is nowhere to put the one copy.
        helpers = options.helpers ?? (build.initialOptions.bundle ? "shared" : "inline");
        resolveInEsbuild(build);
      },
    },
    rollup: { ...rollupHooks, transform: { ...transform, order: "pre" } } as UnpluginOptions["rollup"],
    vite: rollupHooks,
  };
}
