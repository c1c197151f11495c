import { sourceRange, type Template } from "../../../../compiler/parse/template.ts";
import { tokenize } from "../../../../compiler/parse/tokens.ts";
import { type Chain, type InfixOperand, parseInfix } from "../../../../compiler/parse/typeclasses/infix.ts";
import { parseTypes } from "../../../../compiler/parse/typeclasses/type.ts";
import { anchored, type Code, code, echo, quote } from "../code.ts";
import type { TypedSite } from "../context.ts";
import { copy } from "../copy.ts";
import type { References } from "../reference.ts";
import { typesOf } from "./types.ts";

export function typedSummon(references: References, template: Template): TypedSite {
  const { site, text } = template;
  const whole = { start: 0, end: text.length };
  const list = parseTypes(template, [...tokenize(text)], whole);
  const types = typesOf(references, template, list, { names: [], as: "written", instances: "type" });
  const needed = typesOf(references, template, list, { names: [], as: "written", instances: "any" });
  const { entity } = references.argument();
  const check = code`0 satisfies classy$.Unless<classy$.Problems<typeof ${entity}.__classy__, [${needed}], "type">>`;
  const checked = anchored(sourceRange(template, whole), [
    code`${entity}.__classy__.instance<${types}>(), `,
    echo(check),
  ]);
  return {
    expression: code`classy$.value(${references.context.copyText(site.nameRange)}, ${checked})`,
    statements: [],
  };
}

export function typedInfix(references: References, template: Template): TypedSite {
  const { context } = references;
  const { site } = template;
  const { entity: typeClass, label } = references.argument();
  const operandOf = (item: InfixOperand): Code =>
    item.kind === "group"
      ? chainOf(item.chain)
      : copy(context, template, item.kind === "name" ? item.operand.range : item.range);
  const chainOf = ({ first, rest }: Chain): Code =>
    rest.reduce((left: Code, { symbol, range, operand }) => {
      const call = code`classy$.as<classy$.Operator<typeof ${echo(typeClass)}, ${quote(symbol)}>>()(${left}, ${operandOf(operand)})`;
      return anchored(sourceRange(template, range), call, { values: { typeclass: label } });
    }, operandOf(first));
  const macro = context.copyText(site.nameRange);
  return {
    expression: code`classy$.value(${macro}, ${chainOf(parseInfix(template))}, ${typeClass})`,
    statements: [],
  };
}
