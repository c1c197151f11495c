import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { build, type Plugin } from "esbuild";
import type { Entry } from "./entries.ts";
import { buildLibraries, redirectLibraries } from "./libraries.ts";
import { dist, root, type Files } from "./output.ts";

/**
 * ES modules that share chunks, so that the package holds the core once. All lie directly in dist/, and the
 * libraries that they import and users do not install lie in dist/libraries/.
 */
export async function bundle(entries: [string, Entry][]): Promise<Files> {
  const libraries = new Set<string>();
  const data: Files = new Map();
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: entries.map(([name, entry]) => ({ in: entry.source, out: name })),
    outdir: dist,
    chunkNames: "chunk-[hash]",
    bundle: true,
    splitting: true,
    packages: "external",
    format: "esm",
    platform: "node",
    target: "node20.19",
    plugins: [redirectLibraries(libraries), shareData(data)],
    write: false,
  });
  const modules = outputFiles.map((file) => [path.basename(file.path), file.text] as const);
  return new Map([...(await buildLibraries([...libraries].sort())), ...data, ...modules]);
}

/** Puts what `npm run generate` wrote in files of their own, so that the two forms of our modules hold it once. */
function shareData(files: Files): Plugin {
  return {
    name: "data",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /\/generated\/\w+\.json$/ }, ({ path: file, resolveDir }) => {
        const json = JSON.stringify(JSON.parse(readFileSync(path.join(resolveDir, file), "utf8")));
        // In the name, so that a cache which is stamped with the text of our modules notices a change.
        const hash = createHash("sha256").update(json).digest("hex").slice(0, 8);
        const name = `${path.basename(file, ".json")}-${hash}.cjs`;
        files.set(name, `exports.data = ${json};\n`);
        return { path: name, namespace: "data" };
      });
      onResolve({ filter: /./, namespace: "data" }, ({ path }) => ({ path, external: true }));
      // By a name, since `import` and `require` disagree on the default export of a CommonJS file.
      onLoad({ filter: /./, namespace: "data" }, ({ path }) => ({
        contents: `export { data as default } from "./${path}";`,
      }));
    },
  };
}
