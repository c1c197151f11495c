import { fail } from "../../diagnostics/error.ts";
import type { Range } from "../../diagnostics/range.ts";
import type { Module } from "../../module/module.ts";
import type { Site, TemplateParts } from "../../module/sites.ts";
import { parseBody } from "../body.ts";
import { type Grammar, type Header, parseHeader, spanOf } from "../header.ts";
import type { Member } from "../members.ts";
import { readTemplate, type Template } from "../template.ts";
import { skipTrivia } from "../tokens.ts";
import { type Constraint, parseParameters, parseWhere } from "./clauses.ts";
import { parseTypes, type TypeExpression } from "./type.ts";

const GRAMMAR: Grammar = { words: ["for", "where", "<"], flags: ["local", "orphan", "derived", "lawless"] };
const WITHOUT_LAWLESS: Grammar = { ...GRAMMAR, flags: GRAMMAR.flags.slice(0, -1) };

/** One template of a `definst`: the whole of it, or a branch of its chain. */
export interface InstanceSyntax {
  readonly template: Template;
  readonly header: Header;
  /** From a `<…>` clause, which is only needed for a variable that could be taken for something else. */
  readonly parameters: readonly string[];
  readonly head: readonly TypeExpression[];
  readonly headRange: Range;
  readonly constraints: readonly Constraint[];
  readonly members: readonly Member[];
}

export function parseInstance(module: Module, site: Site, parts: TemplateParts): InstanceSyntax {
  const template = readTemplate(module, site, parts);
  const header = parseInstanceHeader(template);
  const members = parseBody(template, header);
  const { start } = parts.chunks[0]!;
  const clause = header.clauses.get("for") ?? fail("for-missing", { start: start - 1, end: start });
  return {
    template,
    header,
    parameters: parseParameters(template, header.clauses.get("<")),
    head: parseTypes(template, clause.tokens, clause.range),
    headRange: spanOf(clause.tokens),
    constraints: parseWhere(template, header.clauses.get("where")),
    members,
  };
}

/** A method may be called `lawless`, also with its parameters on the next line. */
function parseInstanceHeader(template: Template): Header {
  const header = parseHeader(template, GRAMMAR);
  const isCutShort = template.text[skipTrivia(template.text, header.end)] === "(";
  return isCutShort ? parseHeader(template, WITHOUT_LAWLESS) : header;
}
