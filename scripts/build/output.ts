import { readdirSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { writeWhole } from "../../src/tools/write-whole.ts";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const dist = path.join(root, "dist");

/** Contents by path inside dist/, with forward slashes. */
export type Files = Map<string, string>;

/**
 * Replaces each file in one step, and chunks before the entries that name them, so that a test or watcher that
 * is running never sees half a build.
 */
export function writeFiles(files: Files): void {
  const rank = (name: string): number => (name.startsWith("chunk-") ? 0 : 1);
  for (const [name, text] of [...files].sort(([a], [b]) => rank(a) - rank(b))) {
    writeWhole(path.join(dist, name), text, text.startsWith("#!") ? 0o755 : 0o644);
  }
}

/** Removes what earlier builds left behind, but not the work of one that is running beside this one. */
export function removeOlderFiles(kept: Files, time: number): void {
  for (const name of readdirSync(dist, { recursive: true, encoding: "utf8" })) {
    const file = path.join(dist, name);
    const stats = statSync(file, { throwIfNoEntry: false });
    if (stats?.isFile() && stats.mtimeMs < time && !kept.has(name.replaceAll(path.sep, "/"))) {
      rmSync(file, { force: true });
    }
  }
}
