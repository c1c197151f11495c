import type { UnpluginBuildContext, UnpluginContextMeta, UnpluginOptions } from "unplugin";
import { PACKAGE_NAME } from "../../compiler/module/imports.ts";
import { type Options, resolveOptions } from "../../compiler/options.ts";
import { version } from "../version.ts";
import { pathToHelpers, rollupHooks } from "./shared-helpers.ts";
import { filenameOf, isReadAsText, transformModule } from "./transform-module.ts";

/** A script, with or without a query such as Vite's `?worker_file`. Vue's blocks end in `&lang.ts`. */
export const SCRIPT = /\.[cm]?[jt]sx?(\?.*)?$/;

/** The one plugin that unplugin adapts to Rollup, Vite and webpack. A file that does not name the package is never parsed. */
export function createPlugin(
  given: Options | undefined,
  { framework }: UnpluginContextMeta,
): UnpluginOptions {
  const options = resolveOptions(given);
  const transform = {
    filter: { id: SCRIPT, code: PACKAGE_NAME },
    // Before the other plugins that go first, such as React Compiler.
    order: "pre" as const,
    handler(this: Partial<UnpluginBuildContext>, source: string, id: string) {
      const native = this.getNativeBuildContext?.();
      if (native?.framework === "webpack" && isReadAsText(native.loaderContext ?? {})) return null;
      return transformModule(source, id, {
        ...options,
        helpers: options.helpers ?? "shared",
        helpersFrom: framework === "webpack" ? pathToHelpers(filenameOf(id)) : undefined,
        lacksRequire: !options.helpers && framework !== "webpack",
      });
    },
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
    rollup: rollupHooks as UnpluginOptions["rollup"],
    // Last among the hooks with `order: "pre"`: those that check laws must see the templates.
    vite: { ...rollupHooks, enforce: "post" },
  };
}
