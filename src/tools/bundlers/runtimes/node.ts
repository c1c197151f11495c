import Module, { syncBuiltinESMExports } from "node:module";
import type { Options } from "../../../compiler/options.ts";
import { withInlineMap } from "../transform-module.ts";
import { expandFile, expandText } from "./expand-file.ts";
import { syncLoad, type SyncLoadHook } from "./hooks.ts";
import { endStandIns, standIn } from "./stand-in.ts";

/** What the types of Node 20 lack. */
export const loader = Module as typeof Module & {
  registerHooks?(hooks: { load: SyncLoadHook }): unknown;
  prototype: { load(file: string): void; _compile(code: string, file: string, ...rest: unknown[]): unknown };
};

export function registerInNode(options: Options): void {
  if (loader.registerHooks) keepFirst("registerHooks", [{ load: syncLoad(options) }]);
  else keepFirst("register", ["./register-hooks.js", import.meta.url, { data: options }]);
  hookRequire(options);
}

/** Node 20 has no hooks for `require`, and on any Node a tool may replace the part of it that calls them. */
function hookRequire(options: Options): void {
  const { prototype } = loader;
  const { load, _compile: compile } = prototype;
  prototype.load = function (file) {
    const expansion = expandFile(file, options);
    const end = expansion && standIn(file, withInlineMap(expansion));
    try {
      load.call(this, file);
    } finally {
      end?.();
    }
  };
  prototype._compile = function (code, file, ...rest) {
    // Node may have read the file before it was asked to load it, as it does under Yarn Plug'n'Play.
    const late = endStandIns(file) && expandText(code, file, options);
    return compile.call(this, late ? withInlineMap(late) : code, file, ...rest);
  };
}

/** The hook that is registered last runs first, so ours is registered again after each of another tool's. */
function keepFirst(name: "register" | "registerHooks", ours: unknown[]): void {
  const register = loader[name] as (...args: unknown[]) => unknown;
  register(...ours);
  Reflect.set(loader, name, (...theirs: unknown[]) => {
    const result = register(...theirs);
    register(...ours);
    return result;
  });
  syncBuiltinESMExports();
}
