import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { build, type BuildOptions, type Plugin } from "esbuild";
import { root } from "../../scripts/build/output.ts";

const playground = path.join(root, "playground");
export const outdir = path.join(playground, "dist");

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
    entryPoints: ["index.html", "style.css", "main.ts"].map((name) => path.join(playground, "src", name)),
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
      onResolve({ filter: /^(script|examples):/ }, ({ path: specifier, resolveDir }) => {
        const [namespace, file] = specifier.split(":");
        return { namespace, path: path.relative(root, path.join(resolveDir, file!)) };
      });
      onLoad({ filter: /./, namespace: "script" }, async ({ path: file }) => {
        // Names are kept, since programs print them.
        const { outputFiles, metafile } = await build({
          ...classicScript,
          entryPoints: [file],
          minifyWhitespace: true,
          write: false,
        });
        embeddedFiles.push(...Object.keys(metafile.inputs));
        return { loader: "text", contents: outputFiles[0]!.text };
      });
      onLoad({ filter: /./, namespace: "examples" }, ({ path: folder }) => ({
        loader: "json",
        contents: JSON.stringify(readExamples(path.join(root, folder))),
      }));
    },
  };
}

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
