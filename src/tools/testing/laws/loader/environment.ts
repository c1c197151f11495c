import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { parseEnv } from "node:util";

const KEY = "classy.macro/import.meta.env";
const MODE = "test";

/** Makes the object that modules get as `import.meta.env`, with what Vitest would put in it. */
export function loadEnvironment(root: string): void {
  const fromFiles = [".env", ".env.local", `.env.${MODE}`, `.env.${MODE}.local`]
    .map((name) => path.join(root, name))
    .filter((file) => existsSync(file))
    .map((file) => parseEnv(readFileSync(file, "utf8")));
  const builtIn = { MODE, BASE_URL: "/", DEV: true, PROD: false, SSR: true };
  Reflect.set(globalThis, Symbol.for(KEY), Object.assign({}, ...fromFiles, process.env, builtIn));
}

/** Gives an ES module its `import.meta.env`, without moving a line. */
export function withEnvironment(code: string): string {
  if (!/\bimport\.meta\b/.test(code)) return code;
  return code.replace(/^(#!.*\n)?/, `$1import.meta.env = globalThis[globalThis.Symbol.for("${KEY}")];`);
}
