import { type ErrorCode, fail } from "../../diagnostics/error.ts";
import type { Range } from "../../diagnostics/range.ts";
import type { Module } from "../../module/module.ts";
import type { Site } from "../../module/sites.ts";
import { adviseOnEnd } from "../advice.ts";
import { parseBody } from "../body.ts";
import { isTypeArguments } from "../brackets.ts";
import { type Clause, type Grammar, type Header, parseHeader, spanOf, splitTokens } from "../header.ts";
import type { Member } from "../members.ts";
import { type Operand, readOperand } from "../operand.ts";
import { failAt, readTemplate, type Template } from "../template.ts";
import { type EarlierTag, parseEarlierTags } from "./versions.ts";

const GRAMMAR: Grammar = {
  words: ["extends", "implements", "deriving", "was", "<"],
  flags: ["abstract"],
};

export interface ParentSyntax extends Operand {
  /** The `<…>` after it. */
  readonly typeArguments?: Range;
}

export interface ClassSyntax {
  readonly template: Template;
  /** With `hasComputedTag`, only a name for messages. */
  readonly tag: string;
  readonly hasComputedTag: boolean;
  readonly header: Header;
  readonly parents: readonly ParentSyntax[];
  /** The types in `implements`. */
  readonly interfaces: readonly ParentSyntax[];
  readonly earlierTags: readonly EarlierTag[];
  readonly members: readonly Member[];
}

export function parseClass(module: Module, site: Site): ClassSyntax {
  const tag = tagOf(module, site);
  const hasComputedTag = site.argument !== undefined && site.argument.string === undefined;
  const template = readTemplate(module, site, site.templates[0]!);
  const header = parseHeader(template, GRAMMAR);
  const parents = parseParents(template, header.clauses.get("extends"), "parent-invalid");
  const interfaces = parseParents(template, header.clauses.get("implements"), "implements-invalid");
  const earlierTags = parseEarlierTags(template, header.clauses.get("was"));
  return {
    template,
    tag,
    hasComputedTag,
    header,
    parents,
    interfaces,
    earlierTags,
    members: parseBody(template, header),
  };
}

/** By the clause, or by a method. */
export function declaresAbstract({ header, members }: ClassSyntax): boolean {
  return header.clauses.has("abstract") || members.some(({ modifiers }) => modifiers.includes("abstract"));
}

function tagOf(module: Module, site: Site): string {
  const { source } = module;
  const { argument, variableName, nameRange } = site;
  if (!argument && variableName === undefined) adviseOnEnd(module, site);
  if (!argument) return variableName ?? fail("tag-missing", nameRange);
  const { range, string } = argument;
  if (string === "" || /^(\d+|null|undefined|true|false|``)$/.test(source.slice(range.start, range.end))) {
    fail("tag-invalid", range);
  }
  return string ?? variableName ?? "Anonymous";
}

function parseParents(template: Template, clause: Clause | undefined, code: ErrorCode): ParentSyntax[] {
  if (!clause) return [];
  return splitTokens(clause.tokens, ",").map((tokens) => {
    const [operand, rest] = readOperand(template, tokens) ?? [];
    if (!operand || !rest || (rest.length > 0 && !isTypeArguments(rest))) {
      return failAt(template, code, tokens.length > 0 ? spanOf(tokens) : clause.range);
    }
    return { ...operand, typeArguments: rest.length > 0 ? spanOf(rest) : undefined };
  });
}
