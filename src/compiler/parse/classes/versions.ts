import type { Range } from "../../diagnostics/range.ts";
import { type Clause, spanOf, splitTokens } from "../header.ts";
import type { Decorator, Member } from "../members.ts";
import { failAt, type Template } from "../template.ts";

export interface EarlierTag {
  readonly tag: string;
  readonly range: Range;
}

/** Only quotes and backslashes may be escaped, since no parser reads a clause. */
const TAG = /^(["'])(?:(?!\1)[^\\\n]|\\["'\\])+\1$/;

export function parseEarlierTags(template: Template, clause: Clause | undefined): EarlierTag[] {
  if (!clause) return [];
  return splitTokens(clause.tokens, ",").map((tokens) => {
    const range = tokens.length > 0 ? spanOf(tokens) : clause.range;
    if (tokens.length !== 1 || !TAG.test(tokens[0]!.text)) failAt(template, "earlier-tag-invalid", range);
    return { tag: tokens[0]!.text.slice(1, -1).replace(/\\(.)/g, "$1"), range };
  });
}

export function decoratorsNamed({ decorators }: Member, name: string): Decorator[] {
  return decorators.filter((decorator) => decorator.name === name);
}

/** What a field's `@was` decorators list, in the order in which `struct` tries them. */
export function earlierNamesOf(field: Member): string[] {
  return decoratorsNamed(field, "was").flatMap(({ strings = [] }) => strings.flatMap((name) => name ?? []));
}
