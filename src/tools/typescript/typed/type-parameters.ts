import { type Header, spanOf, splitTokens } from "../../../compiler/parse/header.ts";
import type { Method } from "../../../compiler/parse/members.ts";
import type { Template } from "../../../compiler/parse/template.ts";
import { bracketChange, type Token, tokenize } from "../../../compiler/parse/tokens.ts";
import { angled, type Code, code, echo, join, withRole } from "./code.ts";
import type { Context } from "./context.ts";
import { copy, copyType, type Edit, insertion } from "./copy.ts";

export interface TypeParameter {
  readonly name: string;
  /** As written. */
  readonly whole: Code;
  /** The name and the bound, which is all that a function's type parameter takes in any position. */
  readonly bounded: Code;
}

export function typeParametersOf(context: Context, template: Template, header: Header): TypeParameter[] {
  return listOf(header.clauses.get("<")?.tokens ?? []).map((tokens) => {
    const [declared = []] = splitTokens(tokens, "=");
    const [name, ...bound] = withoutModifiers(declared) as [Token, ...Token[]];
    const twin = withRole("twin", copy(context, template, name));
    return {
      name: name.text,
      whole: copyType(context, template, spanOf(tokens)),
      bounded: [twin, bound.length > 0 && [" ", echo(copyType(context, template, spanOf(bound)))]],
    };
  });
}

/** Each type parameter of a definition, from its name on. */
export function parameterTokens(header: Header): (readonly Token[])[] {
  return listOf(header.clauses.get("<")?.tokens ?? []).map(withoutModifiers);
}

/** The list with its defaults but no `in` or `out`, which a function and an alias of a union do not take. */
export function withoutVariance(context: Context, template: Template, header: Header): Code {
  return angled(parameterTokens(header).map((tokens) => echo(copyType(context, template, spanOf(tokens)))));
}

function listOf(tokens: readonly Token[]): Token[][] {
  return splitTokens(tokens, ",").filter(([first]) => first?.kind === "word");
}

function withoutModifiers(tokens: readonly Token[]): readonly Token[] {
  const isModifier = /^(in|out|const)$/.test(tokens[0]!.text) && tokens[1]?.kind === "word";
  return isModifier && tokens[1]?.text !== "extends" ? withoutModifiers(tokens.slice(1)) : tokens;
}

/** The ways in which generated text repeats a list of type parameters. */
export function spell(
  parameters: readonly TypeParameter[],
): Record<"declared" | "repeated" | "bounded" | "applied", Code> {
  const declared = angled(parameters.map(({ whole }) => whole));
  return {
    declared,
    repeated: echo(declared),
    bounded: angled(parameters.map(({ bounded }) => bounded)),
    applied: angled(parameters.map(({ name }) => name)),
  };
}

/** The tokens between the `<` and `>` of a method's own type parameters, or else the place for them. */
function ownList(template: Template, method: Method): { tokens: Token[]; start: number } {
  const tokens: Token[] = [];
  let depth = 0;
  for (const token of tokenize(template.text, method.nameRange.end)) {
    if (depth === 0 && token.text === "(") return { tokens, start: token.start };
    const outer = depth;
    depth += bracketChange(token, true);
    if (outer > 0 && depth > 0) tokens.push(token);
  }
  return { tokens, start: method.nameRange.end };
}

export function parametersStart(template: Template, method: Method): number {
  return ownList(template, method).start;
}

export function ownTypeParameters(template: Template, method: Method): string[] {
  return listOf(ownList(template, method).tokens).map((tokens) => withoutModifiers(tokens)[0]!.text);
}

/** Adds type parameters after the method's own, so that explicit type arguments mean what the template says. */
export function addTypeParameters(template: Template, method: Method, added: readonly Code[]): Edit[] {
  if (added.length === 0) return [];
  const { tokens, start } = ownList(template, method);
  const last = tokens.at(-1);
  if (!last) return [insertion(start, angled(added))];
  return [insertion(last.end, code`${last.text !== "," && ","} ${join(added, ", ")}`)];
}
