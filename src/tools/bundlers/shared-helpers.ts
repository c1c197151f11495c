// Puts the shared helpers in the bundle, also where packages are external, so that it needs nothing of ours.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { PluginBuild } from "esbuild";
import type { Plugin } from "vite";
import { HELPERS_MODULE } from "../../compiler/emit/helpers.ts";
import { PACKAGE_NAME } from "../../compiler/module/imports.ts";
import { version } from "../version.ts";
import { HELPER_MODULES } from "./helper-modules.ts";

const MANIFEST = `${PACKAGE_NAME}/package.json`;
export const PACKAGE_FOLDER = path.dirname(createRequire(import.meta.url).resolve(MANIFEST));
const HELPERS_FILE = path.join(PACKAGE_FOLDER, "dist/helpers/1.js");

/** With `preserveModules`, the real file would be written under node_modules, which npm does not publish. */
const VIRTUAL_PREFIX = `\0${PACKAGE_NAME}-helpers-`;
const PART = new RegExp(`^\\./(${HELPER_MODULES.join("|")})\\.js$`);
const SPECIFIER = /\/helpers\/1(\.js)?$/;

/** The virtual module for an import of the helpers, or for one that they make of each other. */
function virtualId(specifier: string, importer: string | undefined): string | undefined {
  if (importer?.startsWith(VIRTUAL_PREFIX) && PART.test(specifier))
    return VIRTUAL_PREFIX + specifier.slice(2);
  return isServed(specifier, importer) ? `${VIRTUAL_PREFIX}1.js` : undefined;
}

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
        !id.startsWith(VIRTUAL_PREFIX) &&
        !virtualId(id, importer) &&
        Boolean(isExternal(id, importer, isResolved)),
    };
  },
  resolveId: {
    order: "pre",
    filter: { id: [SPECIFIER, PART] },
    handler(specifier, importer) {
      const id = virtualId(specifier, importer);
      return id ? { id, moduleSideEffects: false } : null;
    },
  },
  // With no filter, since those of Rollup 5 never match a virtual module.
  load: (id) =>
    id.startsWith(VIRTUAL_PREFIX)
      ? readFileSync(path.join(HELPERS_FILE, "..", id.slice(VIRTUAL_PREFIX.length)), "utf8")
      : null,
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
