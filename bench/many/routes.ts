import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { transformSync } from "@swc/core";
import { build, type Plugin } from "esbuild";
import classy from "../../src/tools/bundlers/esbuild.ts";
import { PLUGINS } from "../builds/engines.ts";
import { BENCH, type Files, writeFolder } from "../scratch.ts";

/** Bundles and minifies `main.js`. It is a script too, unless it exports something. */
export async function bundle(folder: string, plugins: Plugin[] = []): Promise<string> {
  const entryPoints = [join(folder, "main.js")];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    plugins,
  });
  return outputFiles[0]!.text;
}

export function gzipped(text: string): number {
  return gzipSync(text, { level: 9 }).length;
}

const MANIFEST = { "package.json": '{ "name": "app", "type": "module" }' };

/** The two ways in which an app gets shared helpers. */
export const ROUTES: Record<string, (files: Files) => Promise<string>> = {
  "esbuild plugin": (files) => bundle(writeFolder({ ...files, ...MANIFEST }), [classy()]),

  SWC(files) {
    const folder = writeFolder({ ...files, ...MANIFEST });
    const plugins: [string, object][] = [[PLUGINS.classy, { helpers: "shared" }]];
    const jsc = { target: "es2022" as const, experimental: { plugins, cacheRoot: join(BENCH, ".swc") } };
    const compiled = Object.entries(files).map(([name, text]) => [
      name,
      transformSync(text, { filename: join(folder, name), jsc, swcrc: false }).code,
    ]);
    return bundle(writeFolder(Object.fromEntries(compiled)));
  },
};
