import type { Range } from "../../diagnostics/range.ts";
import type { Declaration, Scope } from "../../module/scope.ts";
import type { TypeDeclaration } from "../../module/type-declarations.ts";
import { groupLength } from "../../parse/brackets.ts";
import { spanOf } from "../../parse/header.ts";
import type { Operand } from "../../parse/operand.ts";
import { type Template, textOf } from "../../parse/template.ts";
import type { Token } from "../../parse/tokens.ts";

/** The type of a field, a `summon` or a `deftype`, or a part of one. The output writes it in the helpers' syntax. */
export interface Described {
  /** The first item of that syntax, an operator such as `Pick`, or `property`, `enum`, `member` or `fields`. */
  readonly head: string;
  /** A name, the text of a literal, a key or an operator, or the index of an alias. */
  readonly text: string;
  readonly args: readonly Described[];
  /** Where it is written in the file. */
  readonly range?: Range;
  /** A value that the template itself names: a hole, or any name in `summon`. */
  readonly operand?: Operand;
  /** Set when it names a value that this file declares or imports. */
  readonly declaration?: Declaration;
}

export interface Alias {
  readonly name: string;
  /** The type, then the defaults of its parameters if any has one. */
  readonly types: readonly Described[];
}

/** Where the text of a type stands. */
export interface Place {
  readonly template: Template;
  readonly scope: Scope;
  /** The namespaces around it, as in a `TypeDeclaration`. */
  readonly namespace: string;
  /** Whether `summon` asks for it. Then `unknown` and `object` are types that may have instances of their own. */
  readonly isAsked: boolean;
  /** In the template of `summon`, a name is a value wherever it can be one. */
  readonly namesValues: boolean;
  /** For each type parameter, the name that it has in the output. */
  readonly variables: ReadonlyMap<string, string>;
  /** The aliases and interfaces met so far, each with all its declarations. It grows. */
  readonly aliases: (readonly TypeDeclaration[])[];
}

export function described(head: string, args: readonly Described[] = [], text = ""): Described {
  return { head, text, args };
}

/** The place of a template's own text. */
export function placeIn(template: Template, variables: Place["variables"]): Place {
  const { scope, macro } = template.site;
  const isAsked = macro === "summon";
  return { template, scope, namespace: "", isAsked, namesValues: isAsked, variables, aliases: [] };
}

export function unfollowed(place: Place, tokens: readonly Token[]): Described {
  return described("unfollowed", variablesIn(place, tokens), shortText(place, tokens));
}

/** What messages call the type. */
export function shortText({ template }: Place, tokens: readonly Token[]): string {
  let text = "";
  // Word by word, which leaves out comments and keeps a long type from filling the output.
  for (const [index, token] of tokens.slice(0, 12).entries()) {
    const isHole = token.text.includes(template.module.prefix);
    text += (index > 0 && token.start > tokens[index - 1]!.end ? " " : "") + (isHole ? "…" : token.text);
  }
  return tokens.length > 12 ? `${text} …` : text;
}

/** The type parameters in a type, for the proofs. One that a function takes is consumed. */
function variablesIn({ variables }: Place, tokens: readonly Token[]): Described[] {
  const found: Described[] = [];
  if (variables.size === 0) return found;
  const parameterLists: number[] = [];
  for (const [index, { text }] of tokens.entries()) {
    if (parameterLists.at(-1) === index) parameterLists.pop();
    if (text === "(") {
      const end = index + groupLength(tokens.slice(index));
      if (tokens[end]?.text === "=>") parameterLists.push(end);
    } else if (variables.has(text)) {
      const variable = described(`$${variables.get(text)}`);
      found.push(parameterLists.length % 2 === 1 ? described("consumed", [variable]) : variable);
    }
  }
  return found;
}

export function textOfTokens({ template }: Place, tokens: readonly Token[]): string {
  return tokens.length > 0 ? textOf(template, spanOf(tokens)) : "";
}

export function describedParts(type: Described): Described[] {
  return [type, ...type.args.flatMap(describedParts)];
}

/** The parts of the types, then those of the aliases that they lead to. */
export function reachedParts(aliases: readonly Alias[], types: readonly Described[]): Described[] {
  const parts = types.flatMap(describedParts);
  const seen = new Set<string>();
  for (const { head, text } of parts) {
    if (head !== "alias" || seen.has(text)) continue;
    seen.add(text);
    for (const part of aliases[Number(text)]!.types.flatMap(describedParts)) parts.push(part);
  }
  return parts;
}

/** The only one, or else all under `head`. */
export function joined(head: string, types: readonly Described[]): Described {
  return types.length === 1 ? types[0]! : described(head, types);
}

/** A union whose members are not unions themselves. `never` is one with none. */
export function unionOf(types: readonly Described[]): Described {
  const isSpread = ({ head, args }: Described): boolean => head === "union" && args.length > 0;
  return joined(
    "union",
    types.flatMap((type) => (isSpread(type) ? type.args : [type])),
  );
}
