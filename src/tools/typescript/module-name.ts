import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

interface Package {
  readonly name: string;
  readonly folder: string;
}

/**
 * Gives a function that names a file the same way on every machine: its package's name, then its path in the
 * package. It reads each package.json once.
 */
export function moduleNamer(): (file: string) => string {
  const packages = new Map<string, Package | undefined>();
  function packageOf(folder: string): Package | undefined {
    if (folder === path.dirname(folder) || packages.has(folder)) return packages.get(folder);
    const manifest = path.join(folder, "package.json");
    const found = existsSync(manifest)
      ? { name: packageName(manifest), folder }
      : packageOf(path.dirname(folder));
    packages.set(folder, found);
    return found;
  }
  return (file) => {
    const owner = packageOf(path.dirname(file));
    return owner ? path.posix.join(owner.name, ...path.relative(owner.folder, file).split(path.sep)) : file;
  };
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
