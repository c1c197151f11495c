import { statSync } from "node:fs";
import path from "node:path";
import { createPathsMatcher, getTsconfig } from "get-tsconfig";
import { SCRIPT_EXTENSIONS } from "./compile.ts";

const configCache = new Map<string, string>();

/** The file that a bundler would find where Node finds none: no extension, `.js` for `.ts`, a folder, or `paths`. */
export function resolveLikeBundler(specifier: string, importer: string): string | undefined {
  const folder = path.dirname(importer);
  const bases = /^\.\.?(\/|$)/.test(specifier)
    ? [path.resolve(folder, specifier)]
    : aliased(specifier, folder);
  return bases.flatMap(spellings).find(isFile);
}

function aliased(specifier: string, folder: string): string[] {
  const config =
    getTsconfig(folder, "tsconfig.json", configCache) ?? getTsconfig(folder, "jsconfig.json", configCache);
  return (config && createPathsMatcher(config)?.(specifier)) ?? [];
}

function spellings(base: string): string[] {
  return [
    base,
    base.replace(/\.([cm]?)js(x?)$/, ".$1ts$2"),
    base.replace(/\.js$/, ".tsx"),
    ...SCRIPT_EXTENSIONS.map((extension) => base + extension),
    ...SCRIPT_EXTENSIONS.map((extension) => path.join(base, `index${extension}`)),
  ];
}

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
