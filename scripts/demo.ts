/** Compiles an example with Babel and with SWC, as a user's project would, and runs both results. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as babel from "@babel/core";
import * as swc from "@swc/core";
import classy from "../src/tools/babel/plugin.ts";
import { root } from "./build/output.ts";

const filename = "examples/classes/main.ts";
const source = readFileSync(join(root, filename), "utf8");

const outputs = {
  Babel: babel.transformSync(source, { filename, plugins: [classy], presets: ["@babel/preset-typescript"] })!
    .code!,
  SWC: swc.transformSync(source, {
    filename,
    jsc: {
      target: "es2022",
      parser: { syntax: "typescript" },
      experimental: { plugins: [[join(root, "swc-plugin/classy.wasm"), {}]] },
    },
  }).code,
};

console.log(`── ${filename}\n\n${source}`);
for (const [engine, code] of Object.entries(outputs)) {
  const printed = execFileSync(process.execPath, ["--input-type=module"], { input: code, encoding: "utf8" });
  console.log(`── compiled by ${engine}, it prints\n\n${printed}`);
}
console.log(`To see the generated code: node dist/cli.js expand ${filename}`);
