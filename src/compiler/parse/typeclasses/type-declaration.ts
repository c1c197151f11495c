import type { TypeDeclaration } from "../../module/type-declarations.ts";
import { groupLength } from "../brackets.ts";
import { splitTokens } from "../header.ts";
import type { Template } from "../template.ts";
import { bracketChange, type Token } from "../tokens.ts";
import { listItems, tokensIn } from "./type.ts";

type Tokens = readonly Token[];

export interface DeclarationSyntax {
  readonly parameters: readonly { readonly name: string; readonly fallback: Tokens }[];
  /** What an interface extends. */
  readonly parents: readonly Tokens[];
  /** With its braces, if it is an interface or an enum. */
  readonly body: Tokens;
}

/** A line that ends or begins with one of these is not a whole member. */
const OPEN_ENDS = [":", "|", "&", "=>", "?", ".", "keyof", "typeof", "readonly", "extends"];
const OPEN_STARTS = [":", "|", "&", "=>", "?", "."];

/** The whole file as a template with no holes, so that its types are read as a template's are. */
export function fileAsTemplate({ module, site }: Template): Template {
  const source = { start: 0, end: module.source.length };
  return { module, site, text: module.source, segments: [{ start: 0, source }] };
}

export function parseTypeDeclaration(file: Template, { kind, range }: TypeDeclaration): DeclarationSyntax {
  const tokens = tokensIn(file, range);
  const length = tokens[0]?.text === "<" ? groupLength(tokens) : 0;
  const parameters = parseTypeParameters(tokens.slice(1, Math.max(1, length - 1)));
  const rest = tokens.slice(length);
  if (kind === "alias") return { parameters, parents: [], body: splitTokens(rest.slice(1), ";")[0]! };
  let start = 0;
  while (start < rest.length && rest[start]!.text !== "{") start += groupLength(rest.slice(start));
  return { parameters, parents: listItems(rest.slice(1, Math.max(1, start))), body: rest.slice(start) };
}

/** Given what is between `<` and `>`. */
export function parseTypeParameters(tokens: Tokens): DeclarationSyntax["parameters"] {
  return listItems(tokens).map((item) => ({
    name: parameterName(item) ?? "",
    fallback: splitTokens(item, "=")[1] ?? [],
  }));
}

export function parameterName(tokens: Tokens): string | undefined {
  return tokens.find(({ text }) => !["const", "in", "out"].includes(text))?.text;
}

/** The members of an object type, given what is between its braces. */
export function splitMembers(tokens: Tokens): Token[][] {
  const members: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    const last = members.at(-1)!.at(-1);
    const isNewLine =
      token.followsLineBreak && last && !OPEN_ENDS.includes(last.text) && !OPEN_STARTS.includes(token.text);
    if (depth === 0 && (token.text === ";" || token.text === ",")) members.push([]);
    else if (depth === 0 && isNewLine) members.push([token]);
    else members.at(-1)!.push(token);
    depth += bracketChange(token, true);
  }
  return members.filter((member) => member.length > 0);
}
