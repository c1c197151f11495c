import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { build, type BuildOptions, type Plugin } from "esbuild";
import { root } from "../../scripts/build/output.ts";
import { readLibrary } from "./library.ts";

const playground = path.join(root, "playground");
export const outdir = path.join(playground, "dist");

const ENTRIES = { index: "index.html", style: "style.css", main: "main.ts", scales: "scales/main.ts" };

// A page that is opened from file:// can load classic scripts, but neither modules nor workers.
const classicScript = {
  absWorkingDir: root,
  bundle: true,
  format: "iife",
  target: "es2022",
  metafile: true,
} as const satisfies BuildOptions;

/** How to build the site. `embeddedFiles` collects the sources of the scripts that it holds as text. */
export function siteOptions(embeddedFiles: string[] = []): BuildOptions & typeof classicScript {
  return {
    ...classicScript,
    entryPoints: Object.entries(ENTRIES).map(([out, file]) => ({
      out,
      in: path.join(playground, "src", file),
    })),
    loader: { ".html": "copy" },
    minify: true,
    outdir,
    plugins: [embed(embeddedFiles)],
  };
}

/** Supplies the modules that src/embedded.d.ts declares. */
function embed(embeddedFiles: string[]): Plugin {
  return {
    name: "embed",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^(script|examples|gzipped|library):/ }, ({ path: specifier, resolveDir }) => {
        const [namespace, file] = specifier.split(":");
        return { namespace, path: path.relative(root, path.join(resolveDir, file!)) || "." };
      });
      onLoad({ filter: /./, namespace: "script" }, async ({ path: file }) => {
        // Names are kept, since programs print them.
        const { outputFiles, metafile } = await build({
          ...classicScript,
          entryPoints: [file],
          minifyWhitespace: true,
          write: false,
          plugins: [withoutNode],
        });
        embeddedFiles.push(...Object.keys(metafile.inputs));
        return { loader: "text", contents: outputFiles[0]!.text };
      });
      onLoad({ filter: /./, namespace: "examples" }, ({ path: folder }) => ({
        loader: "json",
        contents: JSON.stringify(readExamples(path.join(root, folder))),
      }));
      onLoad({ filter: /./, namespace: "gzipped" }, ({ path: file }) => ({
        loader: "binary",
        contents: gzipSync(readFileSync(path.join(root, file)), { level: 1 }),
      }));
      onLoad({ filter: /./, namespace: "library" }, async ({ path: folder }) => ({
        loader: "json",
        contents: JSON.stringify(await readLibrary(path.join(root, folder))),
      }));
    },
  };
}

/** Lets the law runner into a browser. */
const withoutNode: Plugin = {
  name: "without-node",
  setup({ onResolve, resolve }) {
    const instead = (specifier: string) => () =>
      resolve(specifier, { kind: "import-statement", resolveDir: playground });
    onResolve({ filter: /^node:util$/ }, instead("node-inspect-extracted"));
    onResolve({ filter: /\.\.\/peers\.ts$/ }, instead("./src/sandbox/worker/peers.ts"));
  },
};

/** The file `2-plain-data.ts` is the second example, "Plain data". */
function readExamples(folder: string): { title: string; source: string }[] {
  return readdirSync(folder)
    .sort()
    .map((name) => {
      const words = name.replace(/^\d+-|\.ts$/g, "").replaceAll("-", " ");
      const title = words.charAt(0).toUpperCase() + words.slice(1);
      return { title, source: readFileSync(path.join(folder, name), "utf8") };
    });
}
