import type { InfixModel } from "../../model/typeclasses/models.ts";
import type { Chain, InfixOperand } from "../../parse/typeclasses/infix.ts";
import { type Code, code } from "../code.ts";
import type { Context } from "../context.ts";
import { anchored, copy } from "../copy.ts";
import { helper } from "../helpers.ts";
import { propertyAccess, quote } from "../literals.ts";

/** `a <> b <> c` becomes `Semigroup.concat(Semigroup.concat(a, b), c)`. */
export function emitInfix(context: Context, { template, chain, methods }: InfixModel): Code {
  const owner = template.site.argument!;
  const callee = (symbol: string, offset: number): Code => {
    const method = methods.get(symbol);
    if (method !== undefined) return [owner, anchored(template, propertyAccess(method), offset)];
    return code`${anchored(template, helper(context, "operator"), offset)}(${owner}, ${quote(symbol)})`;
  };
  const emitItem = (item: InfixOperand): Code =>
    item.kind === "group"
      ? emitChain(item.chain)
      : copy(template, item.kind === "name" ? item.operand.range : item.range);
  const emitChain = ({ first, rest }: Chain): Code =>
    rest.reduce(
      (left, { symbol, range, operand }) =>
        code`${callee(symbol, range.start)}(${left}, ${emitItem(operand)})`,
      emitItem(first),
    );
  return chain.rest.length > 0 ? emitChain(chain) : code`(${emitChain(chain)})`;
}
