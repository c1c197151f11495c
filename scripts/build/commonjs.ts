import { transform } from "esbuild";
import { entries } from "./entries.ts";
import type { Files } from "./output.ts";

const relativeImport = /\b(from |import |import\()"(\.\.?\/[^"]+)\.js"/g;
const ownUrl = 'require("node:url").pathToFileURL(__filename).href';
const exportPlugin = "module.exports = Object.assign(module.exports.default, module.exports);";

/** A `.cjs` twin of each ES module, for Jest, babel-plugin-macros and tsserver. */
export async function commonjsTwins(modules: Files): Promise<Files> {
  const twins: Files = new Map();
  for (const [file, text] of modules) {
    const name = file.replace(/\.js$/, "");
    const source = text.replace(relativeImport, '$1"$2.cjs"').replaceAll("import.meta.url", ownUrl);
    const { code } = await transform(source, {
      sourcefile: file,
      format: "cjs",
      platform: "node",
      tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
      footer: entries[name]?.plugin ? exportPlugin : "",
    });
    twins.set(`${name}.cjs`, code);
  }
  return twins;
}
