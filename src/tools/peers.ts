// A peer is a tool of the user's that one of our features works with. package.json names none of them: pnpm and Yarn
// install a package once for each set of its peers, and each copy would have a prelude of its own.
import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";

const OLDEST = {
  "@babel/core": "7.20",
  "@swc/core": "1.3",
  eslint: "9.15",
  "fast-check": "4",
  prettier: "3",
  typescript: "5",
  vite: "6",
};

export type Peer = keyof typeof OLDEST;

/** An entry of a package's `exports`. */
type Target = string | { readonly import?: Target; readonly default?: Target };

/** Loads a peer, or says how to install it. `neededBy` names the feature for the user. */
export function loadPeer<Module>(name: Peer, neededBy: string, beside?: string): Module {
  return findPeer(name, neededBy, beside)(name) as Module;
}

/** For a peer that is an ES module. */
export async function importPeer<Module>(name: Peer, neededBy: string): Promise<Module> {
  const require = findPeer(name, neededBy);
  const manifest = require.resolve(`${name}/package.json`);
  let target = (require(manifest) as { exports: Record<string, Target> }).exports["."]!;
  while (typeof target !== "string") target = (target.import ?? target.default)!;
  return import(new URL(target, pathToFileURL(manifest)).href) as Promise<Module>;
}

/** A `require` that reaches the peer: the one that the file `beside` uses, or is running, or the project has. */
export function findPeer(name: Peer, neededBy: string, beside?: string): NodeJS.Require {
  const manifest = `${name}/package.json`;
  const require = [beside, commandOf(name), projectInUse(), import.meta.url]
    .flatMap((place) => (place === undefined ? [] : [createRequire(place)]))
    .find((candidate) => tryResolve(candidate, manifest));
  if (!require)
    throw new MissingPeerError(`${neededBy} needs ${name}. Install it: npm install --save-dev ${name}`);
  const { version } = require(manifest) as { version: string };
  if (version.localeCompare(OLDEST[name], "en", { numeric: true }) >= 0) return require;
  throw new MissingPeerError(
    `${neededBy} needs ${name} ${OLDEST[name]} or later, and the project has ${version}. ` +
      `Upgrade it: npm install --save-dev ${name}@latest`,
  );
}

/** The script that Node was started with, if it is the peer's. */
function commandOf(name: Peer): string | undefined {
  const [, script = ""] = process.argv;
  const file = existsSync(script) ? realpathSync(script) : "";
  return file.includes(path.join(path.sep, "node_modules", name, path.sep)) ? file : undefined;
}

/** The working directory, if it has this very package. An editor's may be anywhere. */
function projectInUse(): string | undefined {
  const place = path.resolve("package.json");
  const [theirs, ours] = [place, import.meta.url].map((from) =>
    tryResolve(createRequire(from), "classy.macro/package.json"),
  );
  return theirs === ours ? place : undefined;
}

function tryResolve(require: NodeJS.Require, specifier: string): string | undefined {
  try {
    return require.resolve(specifier);
  } catch {
    return undefined;
  }
}

export class MissingPeerError extends Error {}
