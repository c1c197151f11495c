import type { Program } from "@babel/types";
import { nameClasses } from "./emit/classes/names.ts";
import { type Emitted, type FileInfo, newContext } from "./emit/context.ts";
import { emitHelpers, importHelpers, sharesHelpers } from "./emit/helpers.ts";
import { emitSite } from "./emit/site.ts";
import { modelModule, type ModuleModel } from "./model/module-model.ts";
import type { LightImport } from "./model/typeclasses/light.ts";
import { type Module, readModule } from "./module/module.ts";
import type { Site } from "./module/sites.ts";
import type { ResolvedOptions } from "./options.ts";

export interface ExpandedSite extends Emitted {
  readonly site: Site;
}

/** What a host must do to a file: remove `module.imports`, lighten imports, replace each site, and add the header and the helpers. */
export interface Expansion {
  readonly module: Module;
  readonly model: ModuleModel;
  /** In source order, so a site comes before those in its holes. */
  readonly sites: readonly ExpandedSite[];
  /** The names of the prelude that it is to import in a light form. */
  readonly lightImports: readonly LightImport[];
  /** The import of shared helpers, or nothing. It goes before the first statement. */
  readonly header: string;
  /** Function declarations, for the top level. */
  readonly helpers: string;
}

/** The whole pipeline: module → parse → model → emit. Throws a `CompileError` at the first mistake. */
export function expandModule(
  source: string,
  program: Program,
  options: ResolvedOptions,
  file: FileInfo,
): Expansion {
  const module = readModule(source, program);
  const model = modelModule(module);
  const context = nameClasses(newContext(module, options, file), model.classModels);
  const sites = module.sites.map((site) => ({ site, ...emitSite(context, model, site) }));
  const isShared = sharesHelpers(context);
  const functions = [...context.declarations.values(), isShared ? "" : emitHelpers(context)];
  const helpers = functions.filter((text) => text !== "").join("\n");
  return {
    module,
    model,
    sites,
    lightImports: [...model.lightImports.values()],
    header: isShared ? importHelpers(context) : "",
    helpers,
  };
}
