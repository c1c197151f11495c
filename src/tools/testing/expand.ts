import { createRequire } from "node:module";
import type * as Babel from "@babel/core";
import type * as Swc from "@swc/core";
import { type Options, resolveOptions } from "../../compiler/options.ts";
import babelPlugin from "../babel/plugin.ts";
import { loadPeer } from "../peers.ts";
import { parserPlugins, reprint, syntaxOf } from "./reprint.ts";

export interface ExpandOptions extends Options {
  /** `"babel"`, the default, needs @babel/core. `"swc"` needs @swc/core. Both give the same text. */
  readonly engine?: "babel" | "swc";
  /** Names the file in errors, and its extension chooses the syntax. `"module.ts"` by default. */
  readonly filename?: string;
}

const engines = { babel: expandWithBabel, swc: expandWithSwc };

/** Expands a module's templates with a real engine, and prints it in one fixed style, for snapshots. */
export function expand(
  source: string,
  { engine = "babel", filename = "module.ts", ...options }: ExpandOptions = {},
): string {
  if (typeof source !== "string")
    throw new TypeError("expand takes the source text of a module, as a string.");
  if (!Object.hasOwn(engines, engine)) {
    throw new TypeError(`expand has no engine "${engine}". The engines are "babel" and "swc".`);
  }
  return reprint(engines[engine](source, filename, resolveOptions(options)), filename);
}

function expandWithBabel(source: string, filename: string, options: Options): string {
  const babel = loadPeer<typeof Babel>("@babel/core", 'expand with the engine "babel"');
  return babel.transformSync(source, {
    filename,
    configFile: false,
    babelrc: false,
    compact: false,
    sourceType: "unambiguous",
    parserOpts: { plugins: parserPlugins(filename) },
    plugins: [[babelPlugin, options]],
  })!.code!;
}

function expandWithSwc(source: string, filename: string, options: Options): string {
  const swc = loadPeer<typeof Swc>("@swc/core", 'expand with the engine "swc"');
  const wasm = createRequire(import.meta.url).resolve("classy.macro/swc-plugin");
  const { typescript, jsx } = syntaxOf(filename);
  return swc.transformSync(source, {
    filename,
    swcrc: false,
    isModule: "unknown",
    jsc: {
      target: "esnext",
      parser: typescript
        ? { syntax: "typescript", tsx: jsx, decorators: true }
        : { syntax: "ecmascript", jsx, decorators: true },
      experimental: {
        plugins: [[wasm, options]],
        keepImportAttributes: true,
        // Babel runs only our plugin, so SWC must not strip types, compile JSX or rename variables either.
        disableBuiltinTransformsForInternalTesting: true,
      },
    },
  }).code;
}
