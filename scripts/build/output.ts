import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const dist = path.join(root, "dist");

/** Contents by path inside dist/, with forward slashes. */
export type Files = Map<string, string>;

/** Replaces each file in one step, so that a test or watcher that is running never reads half of one. */
export function writeFiles(files: Files): void {
  for (const [name, text] of files) {
    const target = path.join(dist, name);
    const temporary = `${target}.${process.pid}.tmp`;
    mkdirSync(path.dirname(target), { recursive: true });
    writeFileSync(temporary, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
    renameSync(temporary, target);
  }
}
