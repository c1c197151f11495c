import { statSync } from "node:fs";
import path from "node:path";
import { createPathsMatcher } from "get-tsconfig";
import { SCRIPT_EXTENSIONS } from "./compile.ts";
import { configOf } from "./tsconfig.ts";

/** The file that a bundler would find where Node finds none: no extension, `.js` for `.ts`, a folder, or `paths`. */
export function resolveLikeBundler(specifier: string, importer: string): string | undefined {
  const bases = /^\.\.?(\/|$)/.test(specifier)
    ? [path.resolve(path.dirname(importer), specifier)]
    : aliased(specifier, importer);
  return bases.flatMap(spellings).find(isFile);
}

function aliased(specifier: string, importer: string): string[] {
  const config = configOf(importer);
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
