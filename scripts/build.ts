// Builds dist/. With names (`npm run build -- babel cli`), builds only those entries.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { bundle } from "./build/bundle.ts";
import { commonjsTwins } from "./build/commonjs.ts";
import { declarations } from "./build/declarations.ts";
import { entries } from "./build/entries.ts";
import { root, writeFiles, type Files } from "./build/output.ts";

const known = [...Object.keys(entries), "prelude"];
const requested = process.argv.slice(2);
const unknown = requested.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no entry "${unknown}". The entries are: ${known.join(", ")}.`);
  process.exit(2);
}
const wanted = (name: string): boolean => requested.length === 0 || requested.includes(name);

// TEMPORARY while entries are still being written: skip those that are missing or broken.
let selected = Object.entries(entries).filter(
  ([name, { source }]) => wanted(name) && existsSync(path.join(root, source)),
);
let modules: Files;
try {
  modules = await bundle(selected);
} catch {
  const good: typeof selected = [];
  for (const entry of selected)
    await bundle([entry]).then(
      () => good.push(entry),
      () => {
        console.error(`SKIPPED ${entry[0]}`);
        if (requested.length) process.exitCode = 1;
      },
    );
  selected = good;
  modules = await bundle(selected);
}
const files: Files = new Map([...modules, ...(await commonjsTwins(modules))]);
// Chunks come first, so that an entry never names one that is not there yet.
writeFiles(new Map([...files].filter(([name]) => name.startsWith("chunk-"))));
writeFiles(files);
try {
  const typings = declarations(selected);
  writeFiles(new Map([...typings, ...(await commonjsTwins(typings))]));
} catch (error) {
  console.error("SKIPPED declarations", String(error).slice(0, 300));
}
if (existsSync(path.join(root, "src/typescript/checks.d.ts")))
  writeFiles(new Map([["checks.d.ts", readFileSync(path.join(root, "src/typescript/checks.d.ts"), "utf8")]]));
if (wanted("prelude") && existsSync(path.join(root, "scripts/build-prelude.ts"))) {
  try {
    const { buildPrelude } = await import("./build-prelude.ts");
    const prelude = await buildPrelude();
    writeFiles(new Map([...prelude, ...(await commonjsTwins(prelude))]));
  } catch (error) {
    console.error("SKIPPED prelude", error);
  }
}
