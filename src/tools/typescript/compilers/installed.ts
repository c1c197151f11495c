import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { foldersAbove } from "../folders-above.ts";

/** A TypeScript in node_modules. */
export interface Installed {
  /** The name that it is installed under, which may be an alias. */
  readonly name: string;
  readonly version: string;
  /** The script of its `tsc` command, if it has one. */
  readonly tsc: string | undefined;
  readonly require: NodeJS.Require;
}

interface Manifest {
  readonly version?: string;
  readonly bin?: { readonly tsc?: string };
  readonly dependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
}

/** The alias under which TypeScript 7 is commonly kept beside 6. A workspace's catalogue may hide what it stands for. */
const USUAL_ALIAS = "@typescript/native";

/** The package that `folder` resolves by this name, or else the one beside ours. */
export function findInstalled(folder: string, name: string): Installed | undefined {
  for (const from of [path.join(folder, "package.json"), import.meta.url]) {
    const require = createRequire(from);
    if (!canResolve(require, `${name}/package.json`)) continue;
    const file = require.resolve(`${name}/package.json`);
    const { version = "0", bin } = manifestAt(file);
    return { name, version, tsc: bin?.tsc && path.resolve(file, "..", bin.tsc), require };
  }
  return undefined;
}

/** The TypeScripts that a project has under other names, such as `"@typescript/native": "npm:typescript@7"`. */
export function findAliased(folder: string): Installed[] {
  const names = foldersAbove(folder).flatMap((each) => {
    const { dependencies, devDependencies } = manifestAt(path.join(each, "package.json"));
    return Object.entries({ ...dependencies, ...devDependencies })
      .filter(([name, source]) => name === USUAL_ALIAS || /^npm:typescript(@|$)/.test(source))
      .map(([name]) => name);
  });
  return names.flatMap((name) => findInstalled(folder, name) ?? []);
}

export function canResolve(require: NodeJS.Require, name: string): boolean {
  try {
    return Boolean(require.resolve(name));
  } catch {
    return false;
  }
}

function manifestAt(file: string): Manifest {
  try {
    return { ...(JSON.parse(readFileSync(file, "utf8")) as Manifest) };
  } catch {
    return {};
  }
}
