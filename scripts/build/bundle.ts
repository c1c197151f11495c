import path from "node:path";
import { build } from "esbuild";
import type { Entry } from "./entries.ts";
import { buildLibraries, redirectLibraries } from "./libraries.ts";
import { dist, root, type Files } from "./output.ts";

/**
 * ES modules that share chunks, so that the package holds the core once. All lie directly in dist/, and the
 * libraries that they import and users do not install lie in dist/libraries/.
 */
export async function bundle(entries: [string, Entry][]): Promise<Files> {
  const libraries = new Set<string>();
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
    plugins: [redirectLibraries(libraries)],
    write: false,
  });
  const modules = outputFiles.map((file) => [path.basename(file.path), file.text] as const);
  return new Map([...(await buildLibraries([...libraries].sort())), ...modules]);
}
