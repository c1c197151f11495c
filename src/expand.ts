import type { Program } from "@babel/types";
import { nameClasses } from "./emit/classes/names.ts";
import { type Emitted, type FileInfo, newContext } from "./emit/context.ts";
import { emitHelpers } from "./emit/helpers.ts";
import { emitSite } from "./emit/site.ts";
import { modelModule, type ModuleModel } from "./model/module-model.ts";
import { type Module, readModule } from "./module/module.ts";
import type { Site } from "./module/sites.ts";
import type { ResolvedOptions } from "./options.ts";

export interface ExpandedSite extends Emitted {
  readonly site: Site;
}

/** What a host must do to a file: remove `module.imports`, replace each site, and append the helpers. */
export interface Expansion {
  readonly module: Module;
  readonly model: ModuleModel;
  /** In source order, so a site comes before those in its holes. */
  readonly sites: readonly ExpandedSite[];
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
  const declarations = new Map<string, string>();
  const context = { ...nameClasses(newContext(module, options, file), model.classModels), declarations };
  const sites = module.sites.map((site) => ({ site, ...emitSite(context, model, site) }));
  const helpers = [...declarations.values(), emitHelpers(context)].filter((text) => text !== "").join("\n");
  return { module, model, sites, helpers };
}
