// next/jest runs no loader. It passes SWC plugins to a transformer of its own, whose SWC may be too old for ours.
import type { Options } from "../../compiler/options.ts";
import { type App, builtModule } from "./app.ts";
import type { Config } from "./config.ts";
import { SWC_PLUGIN } from "./swc-plugin.ts";

interface RequireHook {
  addHookAliases(aliases: [request: string, file: string][]): void;
}

/** The variable that tells Jest's workers where Next's own transformer is. */
export const NEXT_TRANSFORMER = "CLASSY_NEXT_TRANSFORMER";

/** An object is not told the phase, and `NODE_ENV` may be "test" in a build. */
export function isLoadedByJest({ require }: App): boolean {
  return Object.keys(require.cache).some((file) =>
    /[\\/]next[\\/]dist[\\/]build[\\/]jest[\\/]jest\.js$/.test(file),
  );
}

/**
 * Has next/jest name our transformer for its own, which it looks up once it has loaded the configuration. The entry
 * for the SWC plugin carries the options there, and would do the work if a later Next looked its transformer up otherwise.
 */
export function forJest(config: Config, { require }: App, options: Options): Config {
  process.env[NEXT_TRANSFORMER] = require.resolve("next/dist/build/swc/jest-transformer");
  const hook = require("next/dist/server/require-hook") as RequireHook;
  hook.addHookAliases([["../swc/jest-transformer", builtModule("next-jest.cjs")]]);
  const { swcPlugins = [] } = config.experimental ?? {};
  return {
    ...config,
    experimental: { ...config.experimental, swcPlugins: [[SWC_PLUGIN, options], ...swcPlugins] },
  };
}
