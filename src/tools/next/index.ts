import { type Options, resolveOptions } from "../../compiler/options.ts";
import { type App, findApp } from "./app.ts";
import { keepingSubclasses } from "./barrels.ts";
import type { Config } from "./config.ts";
import { forJest, isLoadedByJest } from "./jest.ts";
import { takeSwcPlugin } from "./swc-plugin.ts";
import { withTurbopackRule } from "./turbopack.ts";
import { withTypeCheck } from "./type-check.ts";
import { withWebpackRule } from "./webpack.ts";

export type { Options };

/**
 * Sets Next.js up for classy.macro: `export default withClassy(nextConfig)`. It takes an object, or a function or a
 * promise that gives one, and gives back the same kind.
 */
export function withClassy<Given extends object = object>(config?: Given, options?: Options): Given {
  // Now, so that a wrong option is reported once and not for each file.
  resolveOptions(options);
  const app = findApp();
  const extend = (given: unknown): unknown => {
    if (given instanceof Promise) return given.then(extend);
    if (typeof given === "function") return (...args: unknown[]) => extend(given(...args));
    if (given === undefined || (typeof given === "object" && !Array.isArray(given))) {
      return configure(given ?? {}, app, options);
    }
    throw new TypeError(
      `withClassy takes a Next.js configuration or a function that gives one, but got ${JSON.stringify(given)}. ` +
        "Write withClassy(nextConfig, options).",
    );
  };
  return extend(config) as Given;
}

function configure(given: Config, app: App, chosen?: Options): Config {
  const [config, ofPlugin] = takeSwcPlugin(given);
  const options = resolveOptions({ helpers: "shared", ...ofPlugin, ...chosen });
  if (isLoadedByJest(app)) return forJest(config, app, options);
  const compiled = withWebpackRule(withTurbopackRule(config, app, options), options);
  return withTypeCheck(keepingSubclasses(compiled, app), app);
}
