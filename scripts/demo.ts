/** Compiles two examples with Babel and with SWC, as a user's project would, and bundles and runs each result. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import * as babel from "@babel/core";
import * as swc from "@swc/core";
import { buildSync } from "esbuild";
import classy from "../src/tools/babel/plugin.ts";
import { root } from "./build/output.ts";

const EXAMPLES = ["examples/classes/main.ts", "examples/deriving/main.ts"];

const ENGINES: Record<string, (source: string, filename: string) => string> = {
  Babel: (source, filename) =>
    babel.transformSync(source, { filename, plugins: [classy], presets: ["@babel/preset-typescript"] })!
      .code!,
  SWC: (source, filename) =>
    swc.transformSync(source, {
      filename,
      jsc: {
        target: "es2022",
        parser: { syntax: "typescript" },
        experimental: { plugins: [[join(root, "swc-plugin/classy.wasm"), {}]] },
      },
    }).code,
};

function bundle(contents: string): string {
  const stdin = { contents, resolveDir: root };
  return buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false }).outputFiles[0]!.text;
}

for (const filename of EXAMPLES) {
  const source = readFileSync(join(root, filename), "utf8");
  console.log(`── ${filename}\n\n${source}`);
  for (const [engine, compile] of Object.entries(ENGINES)) {
    const input = bundle(compile(source, filename));
    const printed = execFileSync(process.execPath, ["--input-type=module"], { input, encoding: "utf8" });
    const size = (gzipSync(input).length / 1000).toFixed(1);
    console.log(`── compiled by ${engine}, it is ${size} kB minified and gzipped, and prints\n\n${printed}`);
  }
}
console.log(`To see the generated code: node dist/cli.js expand ${EXAMPLES[0]}`);
