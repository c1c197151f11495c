import { join } from "node:path";
import * as babel from "@babel/core";
import * as swc from "@swc/core";
import type { Options } from "../../src/compiler/options.ts";
import macro from "../../src/tools/babel/macro.ts";
import plugin from "../../src/tools/babel/plugin.ts";

export const ROOT = join(import.meta.dirname, "../..");
export const WASM = process.env.CLASSY_WASM ?? join(ROOT, "swc-plugin/classy.wasm");

export type Engine = "babel" | "swc";
export type Format = "esm" | "commonjs" | "minified";

export const FORMATS: Format[] = ["esm", "commonjs", "minified"];
export const ENGINES = (process.env.CLASSY_ENGINES?.split(",") ?? ["babel", "swc"]) as Engine[];

export interface Settings {
  filename?: string;
  format?: Format;
  options?: Options;
  /** How Babel reaches us. With `none`, either engine only strips the types. */
  entry?: "macro" | "plugin" | "none";
  sourceMaps?: boolean;
}

/** Compiles one file to JavaScript, as a project that uses the engine would. */
export function compile(engine: Engine, source: string, settings: Settings = {}): string {
  const complete = {
    filename: "main.ts",
    format: "esm",
    options: {},
    entry: "macro",
    sourceMaps: false,
    ...settings,
  };
  return (engine === "babel" ? withBabel : withSwc)(source, complete as Required<Settings>);
}

function withBabel(
  source: string,
  { filename, format, options, entry, sourceMaps }: Required<Settings>,
): string {
  const classy = {
    macro: [["macros", { classy: options, resolvePath: () => "classy.macro", require: () => macro }]],
    plugin: [[plugin, options]],
    none: [],
  }[entry];
  const { code } = babel.transformSync(source, {
    filename,
    cwd: ROOT,
    configFile: false,
    babelrc: false,
    compact: false,
    sourceType: filename.endsWith(".cjs") ? "script" : "module",
    parserOpts: { plugins: filename.endsWith(".jsx") ? ["jsx"] : [] },
    sourceMaps: sourceMaps && "inline",
    presets: ["@babel/preset-typescript"],
    plugins: [...classy, ...(format === "commonjs" ? ["@babel/plugin-transform-modules-commonjs"] : [])],
  })!;
  if (format !== "minified") return code!;
  return swc.minifySync(code!, { module: !filename.endsWith(".cjs"), compress: true, mangle: true }).code;
}

function withSwc(
  source: string,
  { filename, format, options, entry, sourceMaps }: Required<Settings>,
): string {
  const isMinified = format === "minified";
  return swc.transformSync(source, {
    filename,
    cwd: ROOT,
    swcrc: false,
    isModule: !filename.endsWith(".cjs"),
    sourceMaps: sourceMaps && "inline",
    minify: isMinified,
    module: { type: format === "commonjs" ? "commonjs" : "es6" },
    jsc: {
      target: "esnext",
      parser: /\.tsx?$/.test(filename)
        ? { syntax: "typescript", tsx: filename.endsWith("x") }
        : { syntax: "ecmascript", jsx: true },
      minify: isMinified ? { compress: true, mangle: true } : undefined,
      experimental: { plugins: entry === "none" ? [] : [[WASM, options]], cacheRoot: join(ROOT, ".swc") },
    },
  }).code;
}

/** The message of the error that compiling gives. */
export function compileError(engine: Engine, source: string, settings: Settings = {}): string {
  try {
    compile(engine, source, { entry: "plugin", ...settings });
  } catch (error) {
    return error instanceof Error ? error.message : String(error);
  }
  throw new Error(`${engine} accepted the program`);
}

/** SWC wraps long messages and draws a margin beside them. */
export const squeeze = (text: string) => text.replace(/[\s|│]+/g, "");
