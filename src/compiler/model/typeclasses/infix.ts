import { fail } from "../../diagnostics/error.ts";
import type { Site } from "../../module/sites.ts";
import { failAt, readTemplate } from "../../parse/template.ts";
import { type Chain, type InfixOperand, parseInfix } from "../../parse/typeclasses/infix.ts";
import { useOperand } from "../names.ts";
import { type Definitions, useArgument } from "./definitions.ts";
import type { InfixModel } from "./models.ts";

export function modelInfix(definitions: Definitions, site: Site): InfixModel {
  const use = useArgument(definitions, site);
  const template = readTemplate(definitions.module, site, site.templates[0]!);
  const chain = parseInfix(template);
  const methods = new Map<string, string>();
  const prefixes = new Map<string, string>();
  for (const [name, { operator, isPrefix }] of use.model?.methods ?? []) {
    const known = isPrefix ? prefixes : methods;
    if (operator !== undefined && !known.has(operator)) known.set(operator, name);
  }

  let operators = 0;
  const check = ({ first, rest }: Chain): void => {
    for (const { symbol, range } of rest) {
      if (use.model?.isComplete && !methods.has(symbol))
        failAt(template, "operator-unknown", range, { operator: symbol, typeclass: use.name });
      operators++;
    }
    for (const item of [first, ...rest.map(({ operand }) => operand)]) checkItem(item);
  };
  const checkItem = (item: InfixOperand): void => {
    if (item.kind === "group") check(item.chain);
    if (item.kind === "name") useOperand(template, item.operand);
    if (item.kind !== "prefix") return;
    if (use.model?.isComplete && !prefixes.has(item.symbol))
      failAt(template, "prefix-unknown", item.range, { operator: item.symbol, typeclass: use.name });
    operators++;
    checkItem(item.operand);
  };
  check(chain);
  // The output repeats the argument for each operator.
  if (operators > 1 && site.argument!.name === undefined && !/^[\w$.]+$/.test(use.name))
    fail("infix-argument", use.range);
  return { template, use, chain, methods, prefixes };
}
