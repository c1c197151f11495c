import { createRequire } from "node:module";

/** The package accepts any version of a peer, so that it installs anywhere. A feature checks for what it needs. */
const OLDEST = {
  "@babel/core": "7.20",
  "@swc/core": "1.3",
  eslint: "9.15",
  "fast-check": "4",
  typescript: "5",
  vite: "6",
};

export type Peer = keyof typeof OLDEST;

/** Loads an optional peer dependency, or says how to install it. `neededBy` names the feature for the user. */
export function loadPeer<Module>(name: Peer, neededBy: string): Module {
  const require = createRequire(import.meta.url);
  try {
    require.resolve(name);
  } catch (cause) {
    throw new MissingPeerError(`${neededBy} needs ${name}. Install it: npm install --save-dev ${name}`, {
      cause,
    });
  }
  checkPeer(name, (require(`${name}/package.json`) as { version: string }).version, neededBy);
  return require(name) as Module;
}

/** Says how to upgrade a peer of which the project has too old a version. */
export function checkPeer(name: Peer, version: string, neededBy: string): void {
  if (version.localeCompare(OLDEST[name], "en", { numeric: true }) >= 0) return;
  throw new MissingPeerError(
    `${neededBy} needs ${name} ${OLDEST[name]} or later, and the project has ${version}. ` +
      `Upgrade it: npm install --save-dev ${name}@latest`,
  );
}

export class MissingPeerError extends Error {}
