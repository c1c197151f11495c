import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { FileError } from "../file-error.ts";
import { definesInstances } from "../testing/laws/watch.ts";

const SCRIPTS = "**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}";
const IGNORED = [
  "**/{node_modules,__tests__,__fixtures__}/**",
  "{dist,build,out,coverage}/**",
  "**/*.{d,test,spec}.*",
];

/** A file is taken as it is. From a folder come the modules that may define instances, other than tests. */
export function findModules(places: readonly string[]): string[] {
  const files = places.flatMap((place) => {
    try {
      if (!statSync(place).isDirectory()) return [path.resolve(place)];
      return globSync(SCRIPTS, { cwd: place, ignore: IGNORED, absolute: true, expandDirectories: false })
        .filter((file) => definesInstances(readFileSync(file, "utf8")))
        .sort();
    } catch (cause) {
      throw FileError.from(cause, `Cannot read ${(cause as NodeJS.ErrnoException).path ?? place}`);
    }
  });
  return [...new Set(files)];
}
