import { fail } from "../../diagnostics/error.ts";
import type { Module } from "../../module/module.ts";
import type { Site } from "../../module/sites.ts";
import { parseBody } from "../body.ts";
import { type Grammar, type Header, parseHeader, splitTokens } from "../header.ts";
import type { Member } from "../members.ts";
import { readTemplate, type Template } from "../template.ts";
import type { Token } from "../tokens.ts";
import { parseMinimal, parseParameters, parseReference, type Reference } from "./clauses.ts";

const GRAMMAR: Grammar = { words: ["extends", "minimal", "<"], flags: ["structural", "lawless"] };

export interface TypeClassSyntax {
  readonly template: Template;
  readonly header: Header;
  /** For messages. */
  readonly name: string;
  /** The argument of `deftypeclass("codec/Encode@1")`. */
  readonly publicName?: string;
  readonly parameters: readonly string[];
  readonly superclasses: readonly Reference[];
  readonly minimal: readonly (readonly Token[])[];
  readonly members: readonly Member[];
}

export function parseTypeClass(module: Module, site: Site): TypeClassSyntax {
  const { argument } = site;
  if (argument && !argument.string) fail("typeclass-name-invalid", argument.range);
  const template = readTemplate(module, site, site.templates[0]!);
  const header = parseHeader(template, GRAMMAR);
  const parameters = parseParameters(template, header.clauses.get("<"));
  const clause = header.clauses.get("extends");
  return {
    template,
    header,
    name: site.variableName ?? argument?.string ?? "TypeClass",
    publicName: argument?.string,
    parameters: parameters.length > 0 ? parameters : ["T"],
    superclasses: clause
      ? splitTokens(clause.tokens, ",").map((tokens) => parseReference(template, tokens, clause))
      : [],
    minimal: parseMinimal(template, header.clauses.get("minimal")),
    members: parseBody(template, header),
  };
}
