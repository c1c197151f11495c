import { createRequire } from "node:module";

/** Loads an optional peer dependency, or says how to install it. `neededBy` names the feature for the user. */
export function loadPeer<Module>(name: string, neededBy: string): Module {
  const require = createRequire(import.meta.url);
  try {
    require.resolve(name);
  } catch (cause) {
    throw new MissingPeerError(`${neededBy} needs ${name}. Install it: npm install --save-dev ${name}`, {
      cause,
    });
  }
  return require(name) as Module;
}

export class MissingPeerError extends Error {}
