// Builds dist/. With names (`npm run build -- babel cli`), builds only those entries.
import { readChecks } from "../src/tools/typescript/checks-folder.ts";
import { bundle } from "./build/bundle.ts";
import { commonjsTwins } from "./build/commonjs.ts";
import { declarations } from "./build/declarations.ts";
import { entries } from "./build/entries.ts";
import { buildHelpers } from "./build/helpers.ts";
import { type Files, removeOlderFiles, writeFiles } from "./build/output.ts";

const started = Date.now();
const known = [...Object.keys(entries), "prelude"];
const requested = process.argv.slice(2);
const unknown = requested.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no entry "${unknown}". The entries are: ${known.join(", ")}.`);
  process.exit(2);
}

const isWanted = (name: string): boolean => requested.length === 0 || requested.includes(name);
const selected = Object.entries(entries).filter(([name]) => isWanted(name));
const prelude = isWanted("prelude") ? await (await import("./build/prelude.ts")).buildPrelude() : [];
const modules: Files = new Map([
  ...(await bundle(selected)),
  ...declarations(selected),
  ...(await buildHelpers()),
  ...prelude,
]);
// The Wasm is no module, but a configuration file can import the type of its options.
modules.set("swc-plugin.d.ts", 'export type { Options } from "./types/src/compiler/options.js";\n');
const files: Files = new Map([...modules, ...(await commonjsTwins(modules))]);
// `classy check` and the editor read these as text.
for (const [name, text] of readChecks()) files.set(`checks/${name}`, text);

writeFiles(files);
if (requested.length === 0) removeOlderFiles(files, started);
