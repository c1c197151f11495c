import path from "node:path";
import { build, type Plugin } from "esbuild";
import { HELPER_MODULES } from "../../src/tools/bundlers/helper-modules.ts";
import { modulesIn } from "./modules.ts";
import { type Files, root } from "./output.ts";

export const HELPERS_FILE = "helpers/1.js";

const sources = path.join(root, "src/library/helpers");

/** A module for each folder of helpers, and one that exports them all. They hold only functions. */
export async function buildHelpers(): Promise<Files> {
  const modules = await Promise.all(HELPER_MODULES.map(buildFolder));
  return new Map([
    ...HELPER_MODULES.map((folder, index) => [`helpers/${folder}.js`, modules[index]!] as const),
    [HELPERS_FILE, HELPER_MODULES.map((folder) => `export * from "./${folder}.js";\n`).join("")],
    [HELPERS_FILE.replace(/js$/, "d.ts"), "// Only generated code imports this module.\nexport {};\n"],
  ]);
}

async function buildFolder(folder: string): Promise<string> {
  const resolveDir = path.join(sources, folder);
  const otherFolders: Plugin = {
    name: "other-folders",
    setup({ onResolve }) {
      onResolve({ filter: /^\.\./ }, (request) => {
        const [owner] = path.relative(sources, path.join(request.resolveDir, request.path)).split(path.sep);
        return owner === folder ? undefined : { path: `./${owner}.js`, external: true };
      });
    },
  };
  const exports = modulesIn(resolveDir).map((name) => `export * from "./${name}";`);
  const { outputFiles } = await build({
    stdin: { contents: exports.join("\n"), resolveDir },
    absWorkingDir: root,
    bundle: true,
    format: "esm",
    target: "es2022",
    write: false,
    plugins: [otherFolders],
  });
  return outputFiles[0]!.text;
}
