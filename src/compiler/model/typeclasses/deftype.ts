import type { Module } from "../../module/module.ts";
import type { Site } from "../../module/sites.ts";
import { parseDeftype } from "../../parse/typeclasses/deftype.ts";
import type { DeftypeModel } from "./models.ts";
import { checkHoles, describeWhole } from "./whole-type.ts";

export function modelDeftype(module: Module, site: Site): DeftypeModel {
  const syntax = parseDeftype(module, site);
  const { template } = syntax;
  const type = describeWhole(template, site.variableName ?? "", syntax);
  checkHoles(template, [type]);
  return { template, type };
}
