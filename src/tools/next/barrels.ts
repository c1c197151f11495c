// `optimizePackageImports` loads only the modules of a package that give the imported names. A subclass or an instance
// registers as its module loads, so one that nothing names would be lost.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { createPathsMatcher, getTsconfig } from "get-tsconfig";
import { globSync } from "tinyglobby";
import type { App } from "./app.ts";
import type { Config } from "./config.ts";

/** A template, an import of the shared helpers, or a copy of them. */
const USES_CLASSY = /classy\.macro|__classy__/;
/** Next loads its configuration in several processes, which inherit this. */
const ANNOUNCED = "CLASSY_NEXT_ANNOUNCED";

/** Takes the packages that use classy.macro off the list, and says so. */
export function keepingSubclasses(config: Config, app: App): Config {
  const listed = config.experimental?.optimizePackageImports ?? [];
  const unsafe = listed.filter((name) => foldersOf(name, app).some(mayRegister));
  if (unsafe.length === 0) return config;
  if (!process.env[ANNOUNCED]) {
    process.env[ANNOUNCED] = "1";
    console.warn(
      `withClassy left ${unsafe.join(", ")} out of optimizePackageImports, which would drop each subclass ` +
        "and instance that is not imported by name. Take it off the list to silence this.",
    );
  }
  const optimizePackageImports = listed.filter((name) => !unsafe.includes(name));
  return {
    ...config,
    // Next compiles a package for being on the list, so that must go on.
    transpilePackages: [...new Set([...(config.transpilePackages ?? []), ...unsafe.map(packageOf)])],
    experimental: { ...config.experimental, optimizePackageImports },
  };
}

function packageOf(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}

/** An entry is a package, a path in one, or an alias from `paths`. */
function foldersOf(specifier: string, { folder, require }: App): string[] {
  const installed = require.resolve
    .paths(specifier)
    ?.map((modules) => path.join(modules, packageOf(specifier)))
    .find((each) => existsSync(each));
  if (installed) return [installed];
  const tsconfig = getTsconfig(folder) ?? getTsconfig(folder, "jsconfig.json");
  const targets = (tsconfig && createPathsMatcher(tsconfig)?.(specifier)) ?? [];
  return targets
    .map((target) => (/[\\/]index(\.\w+)?$|\.[cm]?[jt]sx?$/.test(target) ? path.dirname(target) : target))
    .filter((target) => existsSync(target));
}

function mayRegister(folder: string): boolean {
  const manifest = path.join(folder, "package.json");
  // A bundler drops such a package's unused modules anyway. It is also what the very large ones say.
  if (existsSync(manifest) && /"sideEffects"\s*:\s*false/.test(readFileSync(manifest, "utf8"))) return false;
  const ignore = ["**/node_modules", "**/*.d.{ts,mts,cts}"];
  const scripts = globSync("**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}", { cwd: folder, absolute: true, ignore });
  return scripts.some((file) => USES_CLASSY.test(readFileSync(file, "utf8")));
}
