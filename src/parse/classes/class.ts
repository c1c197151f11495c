import { fail } from "../../diagnostics/error.ts";
import type { Range } from "../../diagnostics/range.ts";
import type { Module } from "../../module/module.ts";
import type { Site } from "../../module/sites.ts";
import { parseBody } from "../body.ts";
import { type Clause, type Grammar, type Header, parseHeader, spanOf, splitTokens } from "../header.ts";
import type { Member } from "../members.ts";
import { type Operand, readOperand } from "../operand.ts";
import { failAt, readTemplate, type Template } from "../template.ts";
import { bracketChange, type Token } from "../tokens.ts";

export const CLASS_GRAMMAR: Grammar = { words: ["extends", "deriving", "<"], flags: ["abstract"] };

export interface ParentSyntax extends Operand {
  /** The `<…>` after it. */
  readonly typeArguments?: Range;
}

export interface ClassSyntax {
  readonly template: Template;
  readonly tag: string;
  readonly header: Header;
  readonly parents: readonly ParentSyntax[];
  readonly members: readonly Member[];
}

export function parseClass(module: Module, site: Site): ClassSyntax {
  const tag = tagOf(site);
  const template = readTemplate(module, site, site.templates[0]!);
  const header = parseHeader(template, CLASS_GRAMMAR);
  const parents = parseParents(template, header.clauses.get("extends"));
  return { template, tag, header, parents, members: parseBody(template, header) };
}

export function tagOf({ argument, variableName, nameRange }: Site): string {
  if (argument) return argument.string || fail("tag-invalid", argument.range);
  return variableName ?? fail("tag-missing", nameRange);
}

export function parseParents(template: Template, clause: Clause | undefined): ParentSyntax[] {
  if (!clause) return [];
  return splitTokens(clause.tokens, ",").map((tokens) => {
    const [operand, rest] = readOperand(template, tokens) ?? [];
    if (!operand || !rest || (rest.length > 0 && !isTypeArguments(rest))) {
      return failAt(template, "parent-invalid", tokens.length > 0 ? spanOf(tokens) : clause.range);
    }
    return { ...operand, typeArguments: rest.length > 0 ? spanOf(rest) : undefined };
  });
}

function isTypeArguments(tokens: readonly Token[]): boolean {
  let depth = 0;
  const closing = tokens.findIndex((token) => (depth += bracketChange(token, true)) === 0);
  return tokens[0]?.text === "<" && closing === tokens.length - 1;
}
