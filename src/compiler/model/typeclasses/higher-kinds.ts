import { resolve } from "../../module/scope.ts";
import { closingIndex } from "../../parse/brackets.ts";
import { splitTokens } from "../../parse/header.ts";
import type { Method } from "../../parse/members.ts";
import type { Template } from "../../parse/template.ts";
import type { Token } from "../../parse/tokens.ts";
import { listItems, parseType, tokensIn, type TypeExpression } from "../../parse/typeclasses/type.ts";
import { modelLawType } from "./annotations.ts";
import type { TypeClassModel } from "./models.ts";
import { modelType, partsOf, type TypeModel, wordOf } from "./types.ts";

/** The type of a law's parameter, in which the law's own type parameters are variables too. */
export function modelLawParameter(
  template: Template,
  law: Method,
  expression: TypeExpression,
  parameters: readonly string[],
): TypeModel {
  const own = typeParametersOf(template, law);
  const names = own.map(([name]) => name?.text ?? "");
  const variables = [...parameters, ...names];
  const word = wordOf(expression);
  const declaration = word === undefined ? undefined : resolve(template.site.scope, word);
  const isInstance =
    declaration !== undefined &&
    template.module.definitions.get(declaration)?.macro === "deftypeclass" &&
    expression.args.every((argument) => names.includes(wordOf(argument) ?? ""));
  if (isInstance) return modelType(template, expression, variables);

  // One with a bound stands for that bound.
  const bounded = (type: TypeModel): TypeModel => {
    const tokens = type.kind === "variable" ? own[names.indexOf(type.name)] : undefined;
    if (tokens?.[1]?.text !== "extends") return { ...type, args: type.args.map(bounded) };
    return modelLawType(template, parseType(template, tokens.slice(2), type.range), parameters);
  };
  return bounded(modelLawType(template, expression, variables));
}

/** Each from its name to the end of its bound. */
function typeParametersOf(template: Template, { nameRange, parameters }: Method): Token[][] {
  const tokens = tokensIn(template, { start: nameRange.end, end: parameters[0]!.range.start });
  if (tokens[0]?.text !== "<") return [];
  return listItems(tokens.slice(1, Math.max(closingIndex(tokens), 1))).map(
    (item) => splitTokens(item[0]?.text === "const" ? item.slice(1) : item, "=")[0]!,
  );
}

/** Whether the `product` hook may read declared types, which no other type class should pay for. */
export function readsDeclaredTypes({ syntax: { template }, methods, hooks }: TypeClassModel): boolean {
  const hook = hooks.get("product");
  if (!hook) return false;
  const taken = [...methods.values()].flatMap(({ takes }) =>
    takes.flatMap((type) => (type ? partsOf(type) : [])),
  );
  return (
    taken.some(({ kind, args }) => kind === "variable" && args.length > 0) ||
    tokensIn(template, hook.range).some(({ text }) => text === "declared" || text === "layers")
  );
}
