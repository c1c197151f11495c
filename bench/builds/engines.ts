import { join } from "node:path";
import { runScript } from "../cells.ts";
import { BENCH, ROOT, writeFolder } from "../scratch.ts";

export const PLUGINS = {
  classy: join(ROOT, "swc-plugin/classy.wasm"),
  Lingui: join(BENCH, "node_modules/@lingui/swc-plugin/lingui_macro.wasm"),
  Emotion: join(BENCH, "node_modules/@swc/plugin-emotion/swc_plugin_emotion.wasm"),
};

export interface Build {
  engine: "babel" | "swc" | "bundler";
  /** The path of a plugin, or `true` for babel-plugin-macros. */
  plugin?: string | true;
  options?: object;
  /** Where SWC keeps compiled plugins. One folder is shared unless this is given. */
  cacheRoot?: string;
  warmUp?: number;
}

export interface Cost {
  /** Milliseconds to load the engine and compile one file. */
  firstFile: number;
  /** The mean after that. */
  eachFile: number;
  bytes: number;
  peakKilobytes: number;
}

let sharedCache: string | undefined;

export function build(folder: string, settings: Build): Cost {
  const complete = { cacheRoot: (sharedCache ??= writeFolder({})), ...settings };
  return runScript(process.execPath, [join(BENCH, "builds/compile.js"), JSON.stringify(complete)], folder);
}
