import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

/** Names a file the same way on every machine: its package's name, then its path in the package. */
export function moduleNameOf(file: string): string {
  for (let folder = path.dirname(file); folder !== path.dirname(folder); folder = path.dirname(folder)) {
    const manifest = path.join(folder, "package.json");
    if (!existsSync(manifest)) continue;
    return path.posix.join(packageName(manifest), ...path.relative(folder, file).split(path.sep));
  }
  return file;
}

function packageName(manifest: string): string {
  try {
    const { name } = JSON.parse(readFileSync(manifest, "utf8")) as { name?: unknown };
    return typeof name === "string" ? name : "";
  } catch {
    // The compiler reads the same file, and reports what is wrong with it.
    return "";
  }
}
