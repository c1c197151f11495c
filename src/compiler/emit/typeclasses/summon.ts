import type { LightImports } from "../../model/typeclasses/light.ts";
import type { SummonModel } from "../../model/typeclasses/models.ts";
import { mayHoldInstance } from "../../model/typeclasses/summon.ts";
import type { TypeModel } from "../../model/typeclasses/types.ts";
import { type Code, code, join, print } from "../code.ts";
import type { Context } from "../context.ts";
import { anchored, copy } from "../copy.ts";
import { helper } from "../helpers.ts";
import { emitAsked } from "./matching.ts";
import { emitType, list } from "./types.ts";

/** Each `summon` gets a function at the top level, which writes its types and holds its answer. */
export function emitSummon(
  context: Context,
  { template, use, types, isConstant }: SummonModel,
  lights: LightImports,
): Code {
  const { declarations, module } = context;
  const site = `${module.prefix}summoned${declarations.size + 1}`;
  const names: Code[] = [];
  const isLight = lights.has(use.declaration);
  let needsLink = false;
  const parameterFor = ({ operand }: TypeModel): string => {
    const parameter = `type${names.push(copy(template, operand!.range))}`;
    if (isLight || !mayHoldInstance(template, operand!)) return parameter;
    needsLink = true;
    return `${helper(context, "instanceHole")}(${parameter}, link)`;
  };
  const syntax = print(list(types.map((type) => emitType(template, type, parameterFor))), () => "").text;
  const parameters = names.map((_, index) => `type${index + 1}`).join(", ") + (needsLink ? ", link" : "");
  declarations.set(site, `function ${site}(${parameters}) {\n  return ${syntax};\n}`);

  if (isLight) {
    const summon = anchored(template, ".__classy__.summon", 0);
    return code`${template.site.argument!}${summon}(${join([site, ...names], ", ")})`;
  }
  const callee = anchored(template, helper(context, "summon"), 0);
  const call = code`${callee}(${join([site, emitAsked(context, template.site.argument!, types), ...names], ", ")})`;
  return isConstant ? code`(${site}.instance ?? ${call})` : call;
}
