import { readFileSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";

/** The exports that are for a bundler's eyes have this condition. */
type Exports = Record<string, { module?: string; import?: string }>;

/** What `library:*` is declared to give in src/embedded.d.ts. */
export async function readLibrary(root: string): Promise<object> {
  const read = (file: string): string => readFileSync(path.join(root, file), "utf8");
  const { name, exports } = JSON.parse(read("package.json")) as { name: string; exports: Exports };
  const entries = Object.entries(exports)
    .filter(([subpath, { module }]) => module !== undefined || subpath === "./reflect")
    .map(([subpath, target]) => [name + subpath.slice(1), path.posix.normalize(target.import!)] as const);
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: entries.map(([, file]) => file),
    bundle: true,
    format: "esm",
    outdir: "unused",
    write: false,
    metafile: true,
  });
  const files = Object.entries(metafile.inputs).map(
    ([file, { imports }]) =>
      [
        file,
        {
          text: read(file),
          imports: Object.fromEntries(imports.map((each) => [each.original ?? each.path, each.path])),
        },
      ] as const,
  );
  return { entries: Object.fromEntries(entries), files: Object.fromEntries(files) };
}
