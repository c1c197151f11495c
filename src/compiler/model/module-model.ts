import type { Module } from "../module/module.ts";
import type { Site } from "../module/sites.ts";
import type { ClassModel } from "./classes/class-model.ts";
import { modelClass } from "./classes/classes.ts";
import { checkTags, settleFamilies } from "./classes/families.ts";
import { checkEarlierTags } from "./classes/versions.ts";
import { checkCoherence } from "./typeclasses/coherence.ts";
import { type Definitions, newDefinitions } from "./typeclasses/definitions.ts";
import { modelDeftype } from "./typeclasses/deftype.ts";
import { checkPairedFamilies } from "./typeclasses/derived-iso.ts";
import { modelDeriving } from "./typeclasses/deriving.ts";
import { type FieldTypes, modelFieldTypes } from "./typeclasses/field-types.ts";
import { modelInfix } from "./typeclasses/infix.ts";
import { modelInstance } from "./typeclasses/instance.ts";
import { type LightImports, modelLightImports } from "./typeclasses/light.ts";
import { modelSummon } from "./typeclasses/summon.ts";
import { modelTypeClass } from "./typeclasses/type-class.ts";

export interface ModuleModel extends Definitions {
  /** Parents before their children. */
  readonly classModels: readonly ClassModel[];
  readonly fieldTypes: ReadonlyMap<ClassModel, FieldTypes>;
  readonly lightImports: LightImports;
}

/** Parses and checks every site, then what holds between them. */
export function modelModule(module: Module): ModuleModel {
  const definitions = newDefinitions(module, modelTypeClass);
  for (const site of module.sites) modelSite(definitions, site);
  const classModels = [...definitions.classes.values()].filter((model) => model !== undefined);
  checkTags(classModels);
  checkEarlierTags(classModels);
  settleFamilies(classModels);
  checkCoherence(definitions);
  checkPairedFamilies(definitions, classModels);
  const fieldTypes = modelFieldTypes(definitions, classModels);
  return { classModels, fieldTypes, lightImports: modelLightImports(definitions), ...definitions };
}

/** Checks each of some sites on its own, with the definitions that it builds on. */
export function checkSites(module: Module, sites: readonly Site[]): void {
  const definitions = newDefinitions(module, modelTypeClass);
  for (const site of sites) modelSite(definitions, site);
}

function modelSite(definitions: Definitions, site: Site): unknown {
  const { module, classes, derivings, instances, summons, deftypes, infixes } = definitions;
  switch (site.macro) {
    case "defclass":
      return derivings.set(site, modelDeriving(definitions, modelClass(module, site, classes)!));
    case "deftypeclass":
      return modelTypeClass(definitions, site);
    case "definst":
      return instances.set(site, modelInstance(definitions, site));
    case "summon":
      return summons.set(site, modelSummon(definitions, site));
    case "deftype":
      return deftypes.set(site, modelDeftype(module, site));
    case "infix":
      return infixes.set(site, modelInfix(definitions, site));
  }
}
