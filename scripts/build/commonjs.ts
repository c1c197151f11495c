import path from "node:path";
import { build, type Plugin, transform } from "esbuild";
import { entries } from "./entries.ts";
import type { Files } from "./output.ts";

const relativeImport = /\b(from |import |import\(|declare module )"(\.\.?\/[^"]+)\.js"/g;
const PRELUDE = "prelude/index.js";
const ownUrl = 'require("node:url").pathToFileURL(__filename).href';
const exportPlugin = "module.exports = Object.assign(module.exports.default, module.exports);";

/** A `.cjs` for each `.js` and a `.d.cts` for each `.d.ts`, for Jest, babel-plugin-macros and tsserver. */
export async function commonjsTwins(modules: Files): Promise<Files> {
  const twins: Files = new Map();
  for (const [file, text] of modules) {
    const name = file.replace(/\.(js|d\.ts)$/, "");
    const source = text.replace(relativeImport, '$1"$2.cjs"');
    if (file.endsWith(".d.ts")) twins.set(`${name}.d.cts`, declarationsOf(name, source));
    else if (file === PRELUDE) twins.set(`${name}.cjs`, await preludeInOne(modules));
    else if (file.endsWith(".js") && !/^(prelude|data)\//.test(file))
      twins.set(`${name}.cjs`, await codeOf(name, source));
  }
  return twins;
}

/** No bundler drops a part of CommonJS, so there the prelude's many modules would only take room and time. */
async function preludeInOne(modules: Files): Promise<string> {
  const built: Plugin = {
    name: "built",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /./ }, ({ importer, path: specifier }) =>
        specifier.endsWith("/helpers/1.js")
          ? { path: "../helpers/1.cjs", external: true }
          : { path: path.posix.join(path.posix.dirname(importer), specifier), namespace: "dist" },
      );
      onLoad({ filter: /./ }, (module) => ({ contents: modules.get(module.path) }));
    },
  };
  const { outputFiles } = await build({
    entryPoints: [PRELUDE],
    bundle: true,
    format: "cjs",
    platform: "node",
    target: "es2022",
    write: false,
    banner: { js: '"use strict";' },
    plugins: [built],
  });
  return outputFiles[0]!.text;
}

async function codeOf(name: string, source: string): Promise<string> {
  const { code } = await transform(source.replaceAll("import.meta.url", ownUrl), {
    sourcefile: `${name}.js`,
    format: "cjs",
    platform: "node",
    tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
    footer: entries[name]?.plugin ? exportPlugin : "",
  });
  return code;
}

function declarationsOf(name: string, source: string): string {
  if (!entries[name]?.plugin) return source;
  return source.replace(/^export \{ default \} from (.*);$/m, "import plugin from $1;\nexport = plugin;");
}
