import nodeModule, { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { MissingPeerError } from "../../peers.ts";
import { classicCompiler } from "./classic.ts";
import type { Compiler } from "./compiler.ts";
import { nativeCompiler } from "./native.ts";

/** The TypeScript that `folder` resolves, or else the one beside this package. */
export async function loadCompiler(folder: string, name = "typescript"): Promise<Compiler> {
  const require = [path.join(folder, "package.json"), import.meta.url]
    .map((from) => createRequire(from))
    .find((candidate) => canResolve(candidate, `${name}/package.json`));
  if (!require)
    throw new MissingPeerError("This needs TypeScript. Install it: npm install --save-dev typescript");

  // As tsc does, where Node can: most of a compiler's start-up is V8 compiling it.
  (nodeModule as { enableCompileCache?: () => unknown }).enableCompileCache?.();
  const { version } = require(`${name}/package.json`) as { version: string };
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if (major === 6 || (major === 5 && minor >= 4)) return classicCompiler(require(name));
  if (major < 7 || !canResolve(require, `${name}/sync`)) {
    throw new MissingPeerError(
      `This needs TypeScript 5.9, 6, or 7.1 or later, and the project has ${version}.`,
    );
  }
  const load = (entry: string): Promise<never> =>
    import(pathToFileURL(require.resolve(`${name}/${entry}`)).href) as Promise<never>;
  return nativeCompiler(await load("sync"), await load("fs"));
}

function canResolve(require: NodeJS.Require, name: string): boolean {
  try {
    return Boolean(require.resolve(name));
  } catch {
    return false;
  }
}
