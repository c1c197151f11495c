// A loader, and not the SWC plugin: Turbopack runs a loader before its own transforms, and a plugin after them.
import type { Options } from "../../compiler/options.ts";
import { type App, builtModule } from "./app.ts";
import type { Config, Turbopack } from "./config.ts";

/** Rules are keyed by their glob, so ours is spelled as no user's is likely to be. */
const SCRIPTS = "*.{tsx,ts,mts,cts,jsx,js,mjs,cjs}";
/** Turbopack tests this itself, so no other file is sent to Node. */
const IMPORTS_MACROS = /["'`]classy\.macro["'`]/;
/**
 * The browser disposes of a module whose file is gone. The server keeps it, so there the file itself is read. Only
 * Turbopack's context can find it: `import.meta.url` is a placeholder. Should that change, nothing counts as stale.
 */
const STALE_TEST = `((context) => {
  const read = () => {
    try {
      const file = context.P(context.m.id.slice("[project]/".length, context.m.id.lastIndexOf(" [")));
      return globalThis.process.getBuiltinModule("fs").readFileSync(file, "utf8");
    } catch {}
  };
  const text = read();
  return () => context.m?.hot?.active === false || read() !== text;
})(typeof __turbopack_context__ === "object" && __turbopack_context__)`;

export function withTurbopackRule(config: Config, app: App, options: Options): Config {
  const development = process.env.NODE_ENV === "production" ? {} : { staleTest: STALE_TEST };
  const loaders = [{ loader: builtModule("next-loader.cjs"), options: { ...options, ...development } }];
  const added = ruleFor(app, loaders);
  const { experimental } = config;
  if (!app.has("15.3")) {
    return { ...config, experimental: { ...experimental, turbo: merge(added, experimental?.turbo) } };
  }
  // Next.js 15 still reads the older name, but lets each key of the newer one hide it.
  const own = app.has("16") ? config.turbopack : { ...experimental?.turbo, ...config.turbopack };
  return { ...config, turbopack: merge(added, own) };
}

function ruleFor(app: App, loaders: object[]): Turbopack {
  if (app.has("16")) {
    const condition = { all: [{ not: "foreign" }, { content: IMPORTS_MACROS }] };
    return { rules: { [SCRIPTS]: { condition, loaders } } };
  }
  const rule = { foreign: false, default: { loaders } };
  if (!app.has("15.5")) return { rules: { [SCRIPTS]: rule } };
  return {
    conditions: { "#classy": { path: SCRIPTS, content: IMPORTS_MACROS } },
    rules: { "#classy": rule },
  };
}

/** Rules run in the order of their keys, and ours must see a file as it was written. */
function merge(added: Turbopack, own: Turbopack = {}): Turbopack {
  const conditions = added.conditions && { conditions: { ...added.conditions, ...own.conditions } };
  return { ...own, ...conditions, rules: { ...added.rules, ...own.rules } };
}
