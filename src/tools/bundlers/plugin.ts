import type { Plugin } from "vite";
import { PACKAGE_NAME } from "../../compiler/module/imports.ts";
import { type Options, resolveOptions } from "../../compiler/options.ts";
import { rollupHooks } from "./shared-helpers.ts";
import { transformModule } from "./transform-module.ts";

/** A script, with or without a query such as Vite's `?worker_file`. Vue's blocks end in `&lang.ts`. */
export const SCRIPT = /\.[cm]?[jt]sx?(\?.*)?$/;

/** For Rollup and the bundlers that take its plugins. A file that does not name the package is never parsed. */
export function createPlugin(given: Options | undefined): Plugin {
  const options = resolveOptions(given);
  const settings = { ...options, helpers: options.helpers ?? "shared", lacksRequire: !options.helpers };
  return {
    name: PACKAGE_NAME,
    // A TypeScript strip that ran first would drop the imports that only template text names.
    enforce: "pre",
    transform: {
      filter: { id: SCRIPT, code: PACKAGE_NAME },
      // Before the other plugins that go first, such as React Compiler.
      order: "pre",
      // An older host ignores `filter`.
      handler: (source, id) => (SCRIPT.test(id) ? transformModule(source, id, settings) : null),
    },
    ...rollupHooks,
  };
}
