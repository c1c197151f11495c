import path from "node:path";
import { build } from "esbuild";
import { modulesIn } from "./modules.ts";
import { type Files, root } from "./output.ts";

export const HELPERS_FILE = "helpers/1.js";

/** All the helpers as one module. It holds only functions, so a bundler keeps just those in use. */
export async function buildHelpers(): Promise<Files> {
  const resolveDir = path.join(root, "src/library/helpers");
  const exports = modulesIn(resolveDir).map((name) => `export * from "./${name}";`);
  const { outputFiles } = await build({
    stdin: { contents: exports.join("\n"), resolveDir },
    absWorkingDir: root,
    bundle: true,
    format: "esm",
    target: "es2022",
    write: false,
  });
  return new Map([
    [HELPERS_FILE, outputFiles[0]!.text],
    [HELPERS_FILE.replace(/js$/, "d.ts"), "// Only generated code imports this module.\nexport {};\n"],
  ]);
}
