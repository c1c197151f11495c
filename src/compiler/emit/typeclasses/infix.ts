import type { InfixModel } from "../../model/typeclasses/models.ts";
import type { Chain, InfixOperand, Step } from "../../parse/typeclasses/infix.ts";
import { type Code, code } from "../code.ts";
import type { Context } from "../context.ts";
import { anchored, copy } from "../copy.ts";
import { helper } from "../helpers.ts";
import { propertyAccess, quote } from "../literals.ts";

/** `a <> b <> c` becomes `Semigroup.concat(Semigroup.concat(a, b), c)`. */
export function emitInfix(context: Context, { template, chain, methods, prefixes }: InfixModel): Code {
  const owner = template.site.argument!;
  const callee = ({ symbol, range }: Step, isPrefix: boolean): Code => {
    const method = (isPrefix ? prefixes : methods).get(symbol);
    if (method !== undefined) return [owner, anchored(template, propertyAccess(method), range.start)];
    const find = helper(context, isPrefix ? "prefixOperator" : "operator");
    return code`${anchored(template, find, range.start)}(${owner}, ${quote(symbol)})`;
  };
  const emitItem = (item: InfixOperand): Code => {
    if (item.kind === "group") return emitChain(item.chain);
    if (item.kind === "prefix") return code`${callee(item, true)}(${emitItem(item.operand)})`;
    return copy(template, item.kind === "name" ? item.operand.range : item.range);
  };
  const emitChain = ({ first, rest }: Chain): Code =>
    rest.reduce(
      (left, step) => code`${callee(step, false)}(${left}, ${emitItem(step.operand)})`,
      emitItem(first),
    );
  const isCall = chain.rest.length > 0 || chain.first.kind === "prefix";
  return isCall ? emitChain(chain) : code`(${emitChain(chain)})`;
}
