import { readFileSync } from "node:fs";
import { createRequire, register } from "node:module";
import { pathToFileURL } from "node:url";
import { compileScript, isProjectScript, SCRIPT_EXTENSIONS } from "./compile.ts";
import { loadEnvironment } from "./environment.ts";

/** Makes `import` and `require` compile the project's modules from now on, and returns a way to load one. */
export function registerLoader(root: string): (file: string) => Promise<unknown> {
  loadEnvironment(root);
  register("./laws-hooks.js", import.meta.url, { data: root });

  // Node 20 has no other way into `require`.
  const { extensions } = createRequire(import.meta.url);
  const loadScript = extensions[".js"];
  for (const extension of SCRIPT_EXTENSIONS) {
    extensions[extension] = (module, file) => {
      if (!isProjectScript(file)) return loadScript(module, file);
      const code = compileScript(readFileSync(file, "utf8"), file, root);
      (module as unknown as { _compile(code: string, file: string): void })._compile(code, file);
    };
  }
  return (file) => import(pathToFileURL(file).href);
}
