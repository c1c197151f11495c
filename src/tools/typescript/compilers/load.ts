import nodeModule from "node:module";
import { pathToFileURL } from "node:url";
import { MissingPeerError } from "../../peers.ts";
import { classicCompiler } from "./classic.ts";
import type { Compiler } from "./compiler.ts";
import { canResolve, findAliased, findInstalled, type Installed } from "./installed.ts";
import { nativeCompiler } from "./native.ts";

const OLDEST = "5.4";

/** The TypeScript that `tsc` is in `folder`, or the one that is installed under `name`. */
export async function loadCompiler(folder: string, name = "typescript"): Promise<Compiler> {
  const named = findInstalled(folder, name);
  // A project may keep 6 under the plain name for the tools that need its API, with no `tsc` of its own.
  const installed = named?.tsc ? named : (findAliased(folder).find(isSupported) ?? named);
  if (!installed)
    throw new MissingPeerError("This needs TypeScript. Install it: npm install --save-dev typescript");
  const { version, require } = installed;
  if (!isSupported(installed)) {
    throw new MissingPeerError(
      `This needs TypeScript ${OLDEST} to 6, or 7.1 or later, and the project has ${version}. ` +
        "Upgrade it: npm install --save-dev typescript@latest",
    );
  }

  // As tsc does, where Node can: most of a compiler's start-up is V8 compiling it.
  (nodeModule as { enableCompileCache?: () => unknown }).enableCompileCache?.();
  if (parseInt(version) < 7) return classicCompiler(require(installed.name));
  const load = (entry: string): Promise<never> =>
    import(pathToFileURL(require.resolve(`${installed.name}/${entry}`)).href) as Promise<never>;
  return nativeCompiler(parseInt(version), await load("sync"), await load("fs"));
}

function isSupported({ name, version, require }: Installed): boolean {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  const [oldestMajor = 0, oldestMinor = 0] = OLDEST.split(".").map(Number);
  // 7.0 has no API.
  if (major >= 7) return canResolve(require, `${name}/sync`);
  return major > oldestMajor || (major === oldestMajor && minor >= oldestMinor);
}
