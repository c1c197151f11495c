import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** The app whose configuration is being loaded. */
export interface App {
  readonly folder: string;
  /** Finds packages as the app does. */
  readonly require: NodeJS.Require;
  /** Whether its Next.js is that version or a later one. */
  has(version: string): boolean;
}

/** Call it while next.config is on the stack. */
export function findApp(): App {
  const folder = folderOfConfig() ?? process.cwd();
  const require = createRequire(path.join(folder, "package.json"));
  const installed = versionOfNext(require);
  const has = (version: string): boolean =>
    !installed || installed.localeCompare(version, "en", { numeric: true }) >= 0;
  if (!has("15")) {
    throw new Error(
      `withClassy needs Next.js 15 or later, and the project has ${installed}. ` +
        "Upgrade it, or give classy.macro/loader to webpack yourself.",
    );
  }
  return { folder, require, has };
}

/** Next tells a configuration nothing of its folder, which in `next build apps/shop` is not the working directory. */
function folderOfConfig(): string | undefined {
  const frame = /^\s*at (?:async )?(?:[^(\n]* \()?(.*[\\/]next\.config\.[\w.]+)(?:\?.*)?:\d+:\d+\)?$/m;
  const file = frame.exec(new Error().stack ?? "")?.[1];
  return file && path.dirname(file.startsWith("file:") ? fileURLToPath(file) : file);
}

/** Another tool may load the configuration where Next cannot be found, and it then counts as the newest. */
function versionOfNext(require: NodeJS.Require): string | undefined {
  try {
    return (require("next/package.json") as { version: string }).version;
  } catch {
    return undefined;
  }
}

/** The path of another of our built modules, for a host that loads it by name. */
export function builtModule(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url));
}
