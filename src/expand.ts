import type { Program } from "@babel/types";
import { emitClass } from "./emit/classes/class.ts";
import { nameClasses } from "./emit/classes/names.ts";
import { type Emitted, type FileInfo, newContext } from "./emit/context.ts";
import { emitHelpers } from "./emit/helpers.ts";
import { type Classes, modelClass } from "./model/classes/classes.ts";
import { checkTags, settleFamilies } from "./model/classes/families.ts";
import { type Module, readModule } from "./module/module.ts";
import type { Site } from "./module/sites.ts";
import type { ResolvedOptions } from "./options.ts";

export interface ExpandedSite extends Emitted {
  readonly site: Site;
}

/** What a host must do to a file: remove `module.imports`, replace each site, and append the helpers. */
export interface Expansion {
  readonly module: Module;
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

  const classes: Classes = new Map();
  for (const site of module.sites) if (site.macro === "defclass") modelClass(module, site, classes);
  const models = [...classes.values()].filter((model) => model !== undefined);
  checkTags(models);
  settleFamilies(models);

  const context = nameClasses(newContext(module, options, file), models);
  const sites = module.sites.map((site) => ({ site, ...emitClass(context, classes.get(site)!) }));
  return { module, sites, helpers: emitHelpers(context) };
}
