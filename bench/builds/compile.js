// Compiles every source file in the working directory with one engine, in a process of its own, and prints the cost.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const { engine, plugin, options = {}, cacheRoot, warmUp = 0 } = JSON.parse(process.argv[2]);
const files = readdirSync(".")
  .filter((name) => name.endsWith(".js"))
  .map((filename) => ({ filename, source: readFileSync(filename, "utf8") }));

const engines = {
  babel() {
    const { transformSync } = require("@babel/core");
    const plugins = plugin
      ? [plugin === true ? [require("babel-plugin-macros"), { classy: options }] : [plugin, options]]
      : [];
    return (source, filename) =>
      transformSync(source, { filename, plugins, configFile: false, babelrc: false }).code;
  },
  swc() {
    const { transformSync } = require("@swc/core");
    const jsc = { target: "es2022", experimental: { plugins: plugin ? [[plugin, options]] : [], cacheRoot } };
    return (source, filename) => transformSync(source, { filename, jsc, swcrc: false }).code;
  },
  bundler() {
    const { transform } = require("../../dist/rollup.cjs")();
    return (source, filename) => (transform.handler ?? transform).call({}, source, filename)?.code ?? source;
  },
};

const loading = performance.now();
const compile = engines[engine]();
compile(files[0].source, files[0].filename);
const firstFile = performance.now() - loading;

for (let round = 0; round < warmUp; round++) compile(files[0].source, files[0].filename);
let bytes = 0;
const start = performance.now();
for (const { source, filename } of files) bytes += compile(source, filename).length;
const eachFile = (performance.now() - start) / files.length;
console.log(
  JSON.stringify({
    firstFile,
    eachFile,
    bytes: bytes / files.length,
    peakKilobytes: process.resourceUsage().maxRSS,
  }),
);
