import { fail } from "../../diagnostics/error.ts";
import type { Range } from "../../diagnostics/range.ts";
import type { Module } from "../../module/module.ts";
import type { Site } from "../../module/sites.ts";
import { type Grammar, type Header, parseHeader, spanOf } from "../header.ts";
import { readTemplate, type Template } from "../template.ts";
import { type Token, tokenize } from "../tokens.ts";
import { parseParameters } from "./clauses.ts";
import { type DeclarationSyntax, parseTypeParameters } from "./type-declaration.ts";

const GRAMMAR: Grammar = { words: ["<"], flags: [] };

/** `<T>; { items: T[] }`: type parameters if it has any, then one type. */
export interface DeftypeSyntax extends Pick<DeclarationSyntax, "parameters"> {
  readonly template: Template;
  readonly header: Header;
  /** Without a `;` after it. */
  readonly body: readonly Token[];
  readonly bodyRange: Range;
}

export function parseDeftype(module: Module, site: Site): DeftypeSyntax {
  if (site.argument) fail("deftype-argument", site.argument.range);
  const template = readTemplate(module, site, site.templates[0]!);
  const header = parseHeader(template, GRAMMAR);
  const clause = header.clauses.get("<");
  parseParameters(template, clause);
  const body = [...tokenize(template.text, header.end)];
  if (body.at(-1)?.text === ";") body.pop();
  if (body.length === 0) fail("deftype-empty", site.nameRange);
  const parameters = parseTypeParameters(clause?.tokens ?? []);
  return { template, header, parameters, body, bodyRange: spanOf(body) };
}
