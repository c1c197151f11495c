// Compiles the prelude with our own transform, one module at a time, so that a bundler can drop whole modules.
import { readFileSync } from "node:fs";
import path from "node:path";
import { transform as stripTypes } from "esbuild";
import { HELPERS_MODULE } from "../../src/compiler/emit/helpers.ts";
import { transform } from "../../src/tools/transform.ts";
import { HELPERS_FILE } from "./helpers.ts";
import { modulesIn } from "./modules.ts";
import { type Files, root } from "./output.ts";
import { preludeDeclarations } from "./prelude-declarations.ts";

const library = path.join(root, "src/library");

/** ES modules and declarations, by path inside dist/. */
export async function buildPrelude(): Promise<Files> {
  const files: Files = await preludeDeclarations();
  const names = ["data", "prelude"].flatMap((folder) =>
    modulesIn(path.join(library, folder)).map((name) => `${folder}/${name}`),
  );
  for (const name of names) {
    const source = readFileSync(path.join(library, name), "utf8");
    // Errors such as "there are two instances" name a module as if it were installed.
    const filename = `node_modules/classy.macro/${name}`;
    const { code } = await stripTypes(transform(source, { filename, helpers: "shared" })?.code ?? source, {
      loader: "ts",
      target: "es2022",
      sourcefile: name,
      tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
    });
    // A module of types alone has nothing to load.
    if (code.trim() !== "") files.set(name.replace(/\.ts$/, ".js"), relink(code, name));
  }
  // Only generated code imports these, so the declarations leave them out.
  files
    .set("prelude/index.js", `${files.get("prelude/index.js")}${files.get("prelude/light.js")}`)
    .delete("prelude/light.js");
  return files;
}

/** Points imports at the built files. */
function relink(code: string, name: string): string {
  const helpers = `from "${"../".repeat(name.split("/").length - 1)}${HELPERS_FILE}"`;
  return code
    .replace(/from "(?:\.\.\/)+helpers\/[^"]+"/g, helpers)
    .replace(`from "${HELPERS_MODULE}"`, helpers)
    .replace(/(from "\.[^"]+)\.ts"/g, '$1.js"');
}
