import type { Plugin } from "vite";
import { PACKAGE_NAME } from "../../compiler/module/imports.ts";
import type { Options } from "../../compiler/options.ts";
import { transformModule } from "./transform-module.ts";

/** A whole component, and not one of its blocks, its text or its address. */
export const COMPONENT = /^[^?]*\.(vue|svelte|astro)(\?(?!(.*&)?(vue|svelte|astro|raw|url)\b).*)?$/;

/** Expands a component before its framework sees it, since each splits it one way in dev and another in a build. */
export function componentsPlugin(options: Options): Plugin {
  return {
    name: `${PACKAGE_NAME}:components`,
    transform: {
      order: "pre",
      filter: { id: COMPONENT, code: PACKAGE_NAME },
      // Vite ignores `filter` before 6.3.
      handler: (source, id) =>
        COMPONENT.test(id)
          ? transformModule(source, id, { ...options, helpers: options.helpers ?? "shared" })
          : null,
    },
  };
}
