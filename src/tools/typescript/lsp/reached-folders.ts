import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { createPathsMatcher, parseTsconfig } from "get-tsconfig";
import { PACKAGE_NAME } from "../../../compiler/module/imports.ts";

const IMPORT_FROM_ABOVE = /\b(?:from|import)\s*\(?["'](\.\.\/[^"'\n]*)(?<!\.json)["']/g;

/**
 * The folders from which a file may bring sources into the program. An editor is often opened on one package of a
 * repository, and a parent in another must be typed too.
 */
export function reachedFolders(file: string, text: string): string[] {
  const folder = path.dirname(file);
  if (!file.endsWith(".json"))
    return [...text.matchAll(IMPORT_FROM_ABOVE)].map(([, target]) =>
      path.resolve(folder, path.dirname(target!)),
    );
  try {
    if (path.basename(file) === "package.json") return linkedPackages(file, text);
    return /^tsconfig\b/.test(path.basename(file)) ? configuredFolders(file) : [];
  } catch {
    // The server reads the same file, and reports what is wrong with it.
    return [];
  }
}

function linkedPackages(manifest: string, text: string): string[] {
  const { dependencies, devDependencies, peerDependencies } = JSON.parse(text) as Record<
    string,
    object | undefined
  >;
  const names = Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies });
  const places = createRequire(manifest).resolve.paths(PACKAGE_NAME) ?? [];
  return names
    .filter((name) => name !== PACKAGE_NAME)
    .flatMap((name) => places.map((place) => path.join(place, name)).find((each) => existsSync(each)) ?? [])
    .map((installed) => realpathSync(installed));
}

function configuredFolders(file: string): string[] {
  const config = parseTsconfig(file);
  const { references = [], include = [], compilerOptions: { paths = {} } = {} } = config;
  const targetsOf = createPathsMatcher({ path: file, config });
  const patterns = [
    ...references.map((reference) => reference.path),
    ...include,
    ...Object.keys(paths).flatMap((alias) => targetsOf?.(alias) ?? []),
  ];
  return patterns.map((pattern) =>
    path.resolve(file, "..", pattern.replace(/[^/]*(\*.*|\.(json|[cm]?tsx?))$/, "")),
  );
}
