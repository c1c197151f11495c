import type { LightImports } from "../../model/typeclasses/light.ts";
import type { SummonModel } from "../../model/typeclasses/models.ts";
import { mayHoldInstance } from "../../model/typeclasses/summon.ts";
import type { Operand } from "../../parse/operand.ts";
import { type Code, code, join, print } from "../code.ts";
import type { Context } from "../context.ts";
import { anchored } from "../copy.ts";
import { helper } from "../helpers.ts";
import { emitWhole, valueIn, type ValueWriter } from "./described.ts";
import { emitAsked } from "./matching.ts";
import { list } from "./types.ts";

/** Each `summon` gets a function at the top level, which writes its types and holds its answer. */
export function emitSummon(context: Context, model: SummonModel, lights: LightImports): Code {
  const { template, use, types, isConstant } = model;
  const { declarations, module } = context;
  const site = `${module.prefix}summoned${declarations.size + 1}`;
  const names: Code[] = [];
  const operands: (Operand | undefined)[] = [];
  const isLight = lights.has(use.declaration);
  let needsLink = false;
  const parameterFor: ValueWriter = (named) => {
    const { operand } = named;
    // An alias may repeat its type argument, which is still evaluated once.
    const known = operand ? operands.indexOf(operand) : -1;
    if (known < 0) names.push(valueIn(template)(named));
    const parameter = `type${known < 0 ? operands.push(operand) : known + 1}`;
    if (isLight || !operand || !mayHoldInstance(template, operand)) return parameter;
    needsLink = true;
    return `${helper(context, "instanceHole")}(${parameter}, link)`;
  };
  const syntax = print(list(types.map((type) => emitWhole(context, type, parameterFor))), () => "").text;
  const parameters = names.map((_, index) => `type${index + 1}`).join(", ") + (needsLink ? ", link" : "");
  declarations.set(site, `function ${site}(${parameters}) {\n  return ${syntax};\n}`);

  if (isLight) {
    const summon = anchored(template, ".__classy__.summon", 0);
    return code`${template.site.argument!}${summon}(${join([site, ...names], ", ")})`;
  }
  const callee = anchored(template, helper(context, "summon"), 0);
  const call = code`${callee}(${join([site, emitAsked(context, model, site), ...names], ", ")})`;
  return isConstant ? code`(${site}.instance ?? ${call})` : call;
}
