import { sourceRange, type Template } from "../../../../compiler/parse/template.ts";
import {
  type Chain,
  type InfixOperand,
  parseInfix,
  type Step,
} from "../../../../compiler/parse/typeclasses/infix.ts";
import { anchored, type Code, code, echo, quote } from "../code.ts";
import type { TypedSite } from "../context.ts";
import { copy } from "../copy.ts";
import type { References } from "../reference.ts";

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
