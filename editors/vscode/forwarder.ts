import { createRequire } from "node:module";
import { join } from "node:path";
import type { server } from "typescript";

/**
 * VS Code's own TypeScript loads plugins from extensions, never from a project. This one hands over to the
 * project's classy.macro, so that the editor and the build agree on the language.
 */
const forward: server.PluginModuleFactory = (modules) => {
  let plugin: server.PluginModule | undefined;
  return {
    create(info) {
      plugin = load(info.project.getCurrentDirectory())?.(modules);
      return plugin ? plugin.create(info) : info.languageService;
    },
    getExternalFiles: (project, level) => plugin?.getExternalFiles?.(project, level) ?? [],
  };
};

function load(directory: string): server.PluginModuleFactory | undefined {
  const require = createRequire(join(directory, "package.json"));
  let file: string;
  try {
    file = require.resolve("classy.macro/tsserver");
  } catch {
    // Most projects that the editor opens do not use classy.macro.
    return undefined;
  }
  return require(file) as server.PluginModuleFactory;
}

export default forward;
