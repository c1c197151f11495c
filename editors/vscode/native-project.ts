import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** A folder that has classy.macro installed, and is on TypeScript 7. */
export interface NativeProject {
  readonly folder: string;
  /** The script of its `classy` command. */
  readonly command: string;
}

export function nativeProjectOf(file: string): NativeProject | undefined {
  const folder = holderOf("classy.macro", dirname(file));
  const compiler = folder && holderOf("typescript", folder);
  if (!folder || !compiler || file.split(/[\\/]/).includes("node_modules")) return undefined;
  const { version } = JSON.parse(readFileSync(manifestIn(compiler, "typescript"), "utf8")) as {
    version: string;
  };
  if (parseInt(version) < 7) return undefined;
  return { folder, command: join(folder, "node_modules/classy.macro/dist/cli.js") };
}

function manifestIn(folder: string, name: string): string {
  return join(folder, "node_modules", name, "package.json");
}

/** The nearest folder in whose node_modules a package is. */
function holderOf(name: string, folder: string): string | undefined {
  if (existsSync(manifestIn(folder, name))) return folder;
  return folder === dirname(folder) ? undefined : holderOf(name, dirname(folder));
}
