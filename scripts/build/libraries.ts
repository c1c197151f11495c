// The rule: a package that the source imports and that is not among `dependencies` is copied
// into dist/libraries/. It is minified, and kept as CommonJS alone, which both forms of our modules can load.
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { build, type Plugin, transform } from "esbuild";
import manifest from "../../package.json" with { type: "json" };
import { notices } from "./notices.ts";
import { type Files, root } from "./output.ts";

// A project's own tools are reached with `loadPeer`. An import means our copy, which works where the project has none.
const installed = Object.keys(manifest.dependencies);

/** `import` and `require` disagree on the default export of a CommonJS file, so it travels under this name. */
const DEFAULT = "$default";

/** Points each import of a library at its file in dist/, and adds its specifier to `found`. */
export function redirectLibraries(found: Set<string>): Plugin {
  return {
    name: "libraries",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /./, namespace: "library" }, ({ path }) => ({ path, external: true }));
      onResolve({ filter: /^[@\w]/ }, ({ path, kind }) =>
        kind !== "entry-point" && isLibrary(path) ? { path, namespace: "library" } : undefined,
      );
      onLoad({ filter: /./, namespace: "library" }, async ({ path: specifier }) => {
        found.add(specifier);
        const file = `./libraries/${nameOf(specifier)}.cjs`;
        return { contents: await reexport(specifier, `${DEFAULT} as default`, file) };
      });
    },
  };
}

/** A file for each specifier, the chunks that they share, and the licences of all that is in them. */
export async function buildLibraries(specifiers: string[]): Promise<Files> {
  if (specifiers.length === 0) return new Map();
  const entries: Plugin = {
    name: "entries",
    setup({ onResolve, onLoad }) {
      // Babel imports it for `targets`, which we never set, and it is mostly data about browsers.
      onResolve({ filter: /^browserslist$/ }, ({ path }) => ({ path, namespace: "empty" }));
      onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "" }));
      // As an .mjs file, an entry gets the default export that Node would give it.
      onResolve({ filter: /^library:/ }, ({ path }) => ({ path: `${path}.mjs`, namespace: "entry" }));
      onLoad({ filter: /./, namespace: "entry" }, async ({ path }) => {
        const specifier = path.slice("library:".length, -".mjs".length);
        return { contents: await reexport(specifier, `default as ${DEFAULT}`, specifier), resolveDir: root };
      });
    },
  };
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: specifiers.map((specifier) => ({ in: `library:${specifier}`, out: nameOf(specifier) })),
    outdir: "libraries",
    outExtension: { ".js": ".cjs" },
    chunkNames: "chunk-[hash]",
    bundle: true,
    splitting: true,
    external: installed,
    format: "esm",
    platform: "node",
    mainFields: ["module", "main"],
    target: "node20.19",
    legalComments: "none",
    minify: true,
    metafile: true,
    plugins: [entries],
    write: false,
  });
  const files = outputFiles.map(async (file) => {
    const name = `libraries/${path.basename(file.path)}`;
    return [name, await asCommonJs(file.text)] as const;
  });
  const licences = notices(Object.keys(metafile.inputs));
  return new Map([...(await Promise.all(files)), ["libraries/LICENSES.txt", licences]]);
}

function isLibrary(specifier: string): boolean {
  return !isBuiltin(specifier) && ![manifest.name, ...installed].includes(packageOf(specifier));
}

function packageOf(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}

/** With its version, so that a cache which is stamped with the text of our modules notices an upgrade. */
function nameOf(specifier: string): string {
  const file = path.join(root, "node_modules", packageOf(specifier), "package.json");
  const { version } = JSON.parse(readFileSync(file, "utf8")) as { version: string };
  return `${specifier.replace(/^@|\.[cm]?js$/g, "").replaceAll("/", "-")}-${version}`;
}

/** A module that exports from `source` each name that Node finds in the library. */
async function reexport(specifier: string, defaultAs: string, source: string): Promise<string> {
  const names = Object.keys((await import(specifier)) as object)
    .filter((name) => /^[\w$]+$/.test(name) && name !== "__esModule")
    .map((name) => (name === "default" ? defaultAs : name));
  return `export { ${names.join(", ")} } from "${source}";`;
}

/** esbuild shares code only between ES modules, so they are converted afterwards. */
async function asCommonJs(code: string): Promise<string> {
  const converted = await transform(code, {
    format: "cjs",
    platform: "node",
    minifyWhitespace: true,
    banner: '"use strict";const ownUrl=require("node:url").pathToFileURL(__filename).href;',
    define: { "import.meta.url": "ownUrl" },
  });
  return converted.code;
}
