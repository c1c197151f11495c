// Puts the shared helpers in the bundle, also where packages are external, so that it needs nothing of ours.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { PluginBuild } from "esbuild";
import type { Plugin } from "vite";
import { HELPERS_MODULE } from "../../compiler/emit/helpers.ts";
import { PACKAGE_NAME } from "../../compiler/module/imports.ts";
import { version } from "../version.ts";

const MANIFEST = `${PACKAGE_NAME}/package.json`;
const PACKAGE_FOLDER = path.dirname(createRequire(import.meta.url).resolve(MANIFEST));
const HELPERS_FILE = path.join(PACKAGE_FOLDER, "dist/helpers/1.js");

/** With `preserveModules`, the real file would be written under node_modules, which npm does not publish. */
const VIRTUAL_ID = `\0${PACKAGE_NAME}-helpers-1.js`;
const SPECIFIER = /\/helpers\/1(\.js)?$/;

/** Whether our copy serves this import. The prelude names it by its path, and a newer package may need newer helpers. */
function isServed(specifier: string, importer: string | undefined): boolean {
  if (specifier !== HELPERS_MODULE) {
    return SPECIFIER.test(specifier) && path.resolve(importer ?? "", "..", specifier) === HELPERS_FILE;
  }
  if (!importer?.includes("node_modules")) return true;
  try {
    const installed = createRequire(importer)(MANIFEST) as { version: string };
    return installed.version.localeCompare(version, "en", { numeric: true }) <= 0;
  } catch {
    return true;
  }
}

type External = string | RegExp;
type ExternalTest = (id: string, importer: string | undefined, isResolved: boolean) => unknown;

/** For Rollup and the bundlers that take its plugins. */
export const rollupHooks = {
  // `external` is asked before any plugin.
  options<Given extends { external?: External | External[] | ExternalTest }>(given: Given) {
    const { external } = given;
    if (!external) return null;
    const isExternal: ExternalTest =
      typeof external === "function"
        ? external
        : (id) =>
            [external].flat().some((each) => (typeof each === "string" ? each === id : id.search(each) >= 0));
    return {
      ...given,
      external: (id: string, importer: string | undefined, isResolved: boolean) =>
        id !== VIRTUAL_ID && !isServed(id, importer) && Boolean(isExternal(id, importer, isResolved)),
    };
  },
  resolveId: {
    order: "pre",
    filter: { id: SPECIFIER },
    handler: (specifier, importer) =>
      isServed(specifier, importer) ? { id: VIRTUAL_ID, moduleSideEffects: false } : null,
  },
  // With no filter, since those of Rollup 5 never match a virtual module.
  load: (id) => (id === VIRTUAL_ID ? readFileSync(HELPERS_FILE, "utf8") : null),
} satisfies Omit<Plugin, "name">;

export function resolveInEsbuild(build: Pick<PluginBuild, "onResolve">): void {
  build.onResolve({ filter: SPECIFIER }, ({ path: specifier, importer }) =>
    isServed(specifier, importer) ? { path: HELPERS_FILE, sideEffects: false } : undefined,
  );
}

/** webpack matches `externals` against the text of an import before a plugin can change it, so that must be a path. */
export function pathToHelpers(importer: string): string {
  const relative = path.relative(path.dirname(importer), HELPERS_FILE);
  return (path.isAbsolute(relative) ? relative : `./${relative}`).replaceAll(path.sep, "/");
}
