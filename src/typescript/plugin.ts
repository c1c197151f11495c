import type { Language } from "@volar/language-core";
import { createLanguageServicePlugin } from "@volar/typescript/lib/quickstart/createLanguageServicePlugin.js";
import type TypeScript from "typescript";
import { editorDiagnostics } from "./editor/diagnostics.ts";
import { languagePlugin, type TypedCode } from "./editor/language-plugin.ts";

const GENERATED_NAME =
  /^classy\$|^Classy(Checks|Instances|Problem)$|^(This|self)\$$|\$(Class|Dispatch|Fields|Functions|Inherited|Input|Link|Methods|Parent\d+(Value)?|Type|super)$/;

/** Services that have the plugin. An editor extension and tsconfig.json may both ask for it. */
const decorated = new WeakSet<TypeScript.LanguageServiceHost>();

/** The tsserver plugin. Volar maps positions between each file and its typed form. */
const plugin: TypeScript.server.PluginModuleFactory = (modules) => {
  let language: Language<string> | undefined;
  const volar = createLanguageServicePlugin((ts) => ({
    languagePlugins: [languagePlugin(ts)],
    setup: (created) => void (language = created),
  }))(modules);

  return {
    ...volar,
    create(info) {
      const plain = info.languageService;
      if (decorated.has(info.languageServiceHost)) return plain;
      decorated.add(info.languageServiceHost);
      language = undefined;
      const mapped = volar.create(info);
      const scripts = (language as Language<string> | undefined)?.scripts;
      if (!scripts) {
        info.project.projectService.logger.info(
          "classy.macro: another plugin built on Volar has this project already.",
        );
        return mapped;
      }

      const codeOf = (file: string): TypedCode | undefined =>
        scripts.get(file)?.generated?.root as TypedCode | undefined;
      const overrides: Partial<TypeScript.LanguageService> = {
        ...editorDiagnostics(modules.typescript, plain, codeOf),
        getCompletionsAtPosition(...args) {
          const completions = mapped.getCompletionsAtPosition(...args);
          return completions && { ...completions, entries: offered(completions.entries) };
        },
      };
      return new Proxy(mapped, {
        get: (target, name) => Reflect.get(Object.hasOwn(overrides, name) ? overrides : target, name),
      });
    },
  };
};

/** Each name once, and none that the user did not write. */
function offered(entries: readonly TypeScript.CompletionEntry[]): TypeScript.CompletionEntry[] {
  const seen = new Set<string>();
  return entries.filter(({ name, source }) => {
    const key = `${name} ${source}`;
    return name !== "__classy__" && !GENERATED_NAME.test(name) && !seen.has(key) && seen.add(key);
  });
}

export default plugin;
