import { sourceRange, type Template } from "../../../../compiler/parse/template.ts";
import { tokenize } from "../../../../compiler/parse/tokens.ts";
import {
  type Chain,
  type InfixOperand,
  parseInfix,
  type Step,
} from "../../../../compiler/parse/typeclasses/infix.ts";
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
  const apply = ({ range }: Step, key: string, operands: Code): Code => {
    const call = code`classy$.as<classy$.Operator<typeof ${echo(typeClass)}, ${quote(key)}>>()(${operands})`;
    return anchored(sourceRange(template, range), call, { values: { typeclass: label } });
  };
  const operandOf = (item: InfixOperand): Code => {
    if (item.kind === "group") return chainOf(item.chain);
    if (item.kind === "prefix") return apply(item, `prefix ${item.symbol}`, operandOf(item.operand));
    return copy(context, template, item.kind === "name" ? item.operand.range : item.range);
  };
  const chainOf = ({ first, rest }: Chain): Code =>
    rest.reduce(
      (left, step) => apply(step, step.symbol, code`${left}, ${operandOf(step.operand)}`),
      operandOf(first),
    );
  const macro = context.copyText(site.nameRange);
  return {
    expression: code`classy$.value(${macro}, ${chainOf(parseInfix(template))}, ${typeClass})`,
    statements: [],
  };
}
