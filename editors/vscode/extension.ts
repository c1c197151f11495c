import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { holes } from "./grammar/holes.ts";
import { sites } from "./grammar/sites.ts";

/** Writes the files that package.json contributes into `folder`. `external` are the modules that its host has. */
export function buildExtension(folder: string, external = ["vscode"]): void {
  const writeJson = (path: string, value: object): void =>
    writeFileSync(join(folder, path), `${JSON.stringify(value, null, 2)}\n`);

  mkdirSync(join(folder, "forwarder"), { recursive: true });
  for (const grammar of [sites, holes]) writeJson(`${grammar.scopeName}.json`, grammar);

  // tsserver finds a plugin by package name, in the extension's node_modules, and wants the function itself.
  writeJson("forwarder/package.json", { name: "classy-forwarder", version: "0.0.0", private: true });
  buildSync({
    entryPoints: [fileURLToPath(new URL("forwarder.ts", import.meta.url))],
    outfile: join(folder, "forwarder/index.js"),
    platform: "node",
    format: "cjs",
    footer: { js: "module.exports = module.exports.default;" },
  });
  buildSync({
    entryPoints: [fileURLToPath(new URL("client.ts", import.meta.url))],
    outfile: join(folder, "client.cjs"),
    platform: "node",
    format: "cjs",
    bundle: true,
    external,
  });
}
