import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { writeWhole } from "../../write-whole.ts";

/** Where a project's cache goes: in the nearest node_modules, which nobody commits or watches. */
export function cacheFileOf(configFile: string): string | undefined {
  for (let folder = path.dirname(configFile); ; folder = path.dirname(folder)) {
    const modules = path.join(folder, "node_modules");
    if (existsSync(modules))
      return path.join(modules, ".cache/classy.macro", encodeURIComponent(path.relative(folder, configFile)));
    if (folder === path.dirname(folder)) return undefined;
  }
}

/** Gives nothing for a file that is missing or damaged, or was written under another stamp. */
export function readCache<Entry>(file: string, stamp: string): Map<string, Entry> {
  try {
    const stored = JSON.parse(readFileSync(file, "utf8")) as { stamp: string; entries: [string, Entry][] };
    return new Map(stored.stamp === stamp ? stored.entries : []);
  } catch {
    return new Map();
  }
}

export function writeCache(file: string, stamp: string, entries: ReadonlyMap<string, unknown>): void {
  try {
    writeWhole(file, JSON.stringify({ stamp, entries: [...entries] }));
  } catch {
    // A project that cannot be written to is only slower to check.
  }
}
