import type { Language } from "@volar/language-core";
import { createLanguageServicePlugin } from "@volar/typescript/lib/quickstart/createLanguageServicePlugin.js";
import type TypeScript from "typescript";
import { GeneratedNames } from "./wording/generated-names.ts";
import { assistance } from "./tsserver/assistance.ts";
import { diagnostics } from "./tsserver/diagnostics.ts";
import { fixes } from "./tsserver/fixes.ts";
import { languagePlugin } from "./tsserver/language-plugin.ts";
import { libraryReader } from "./tsserver/libraries.ts";
import { navigation } from "./tsserver/navigation.ts";
import { type Overrides, Project } from "./tsserver/project.ts";
import { refactors } from "./tsserver/refactors.ts";
import { structure } from "./tsserver/structure.ts";
import { syntax } from "./tsserver/syntax.ts";

const FEATURES = [assistance, diagnostics, fixes, navigation, refactors, structure, syntax];

/** Services that have the plugin. An editor extension and tsconfig.json may both ask for it. */
const decorated = new WeakSet<TypeScript.LanguageServiceHost>();

/** The tsserver plugin. Volar shows the compiler each file's typed form, and maps the requests that we leave to it. */
const plugin: TypeScript.server.PluginModuleFactory = (modules) => {
  let service: TypeScript.LanguageService | undefined;
  const names = new GeneratedNames(libraryReader(() => service?.getProgram()));
  let language: Language<string> | undefined;
  const volar = createLanguageServicePlugin((ts) => ({
    languagePlugins: [languagePlugin(ts, names)],
    setup: (created) => void (language = created),
  }))(modules);

  return {
    ...volar,
    create(info) {
      const compiler = info.languageService;
      if (decorated.has(info.languageServiceHost)) return compiler;
      decorated.add(info.languageServiceHost);
      [language, service] = [undefined, compiler];
      const mapped = volar.create(info);
      if (!language) {
        info.project.projectService.logger.info(
          "classy.macro: another plugin built on Volar has this project already.",
        );
        return mapped;
      }

      const project = new Project({ ts: modules.typescript, compiler, mapped, names }, language);
      const overrides: Overrides = Object.assign({}, ...FEATURES.map((feature) => feature(project)));
      return new Proxy(mapped, {
        get: (target, name) => Reflect.get(Object.hasOwn(overrides, name) ? overrides : target, name),
      });
    },
  };
};

export default plugin;
