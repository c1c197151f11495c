import type { SummonModel } from "../../model/typeclasses/summon.ts";
import type { TypeModel } from "../../model/typeclasses/types.ts";
import { type Code, code, join, print } from "../code.ts";
import { anchored, copy } from "../copy.ts";
import { helper } from "../helpers.ts";
import type { TypeClassContext } from "./context.ts";
import { emitType, list } from "./types.ts";

/** Each `summon` keeps its answer at the top level, so only its first evaluation looks anything up. */
export function emitSummon(context: TypeClassContext, { template, types, isConstant }: SummonModel): Code {
  const { declarations, module } = context;
  const store = `${module.prefix}summoned${declarations.size + 1}`;
  const typeClass = template.site.argument!;
  if (isConstant) {
    declarations.set(store, `var ${store};`);
    const syntax = list(types.map((type) => emitType(template, type)));
    return code`(${store} ??= ${anchored(template, helper(context, "summon"), 0)}(${typeClass}, ${syntax}, () => (${store} = null)))`;
  }

  const names: Code[] = [];
  const parameterFor = ({ operand }: TypeModel): string =>
    `type${names.push(copy(template, operand!.range))}`;
  const syntax = print(list(types.map((type) => emitType(template, type, parameterFor))), () => "").text;
  const parameters = names.map((_, index) => `type${index + 1}`).join(", ");
  declarations.set(store, `function ${store}(${parameters}) {\n  return ${syntax};\n}`);
  return code`${anchored(template, helper(context, "summonAt"), 0)}(${join([store, typeClass, ...names], ", ")})`;
}
