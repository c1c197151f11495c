import type { Declaration, Scope } from "../../module/scope.ts";
import type { TypeDeclaration } from "../../module/type-declarations.ts";
import { groupLength } from "../../parse/brackets.ts";
import { spanOf } from "../../parse/header.ts";
import type { Operand } from "../../parse/operand.ts";
import { type Template, textOf } from "../../parse/template.ts";
import type { Token } from "../../parse/tokens.ts";

/** A type, or a part of one, which the output writes as the `FieldSyntax` of the helpers. */
export interface Described {
  /** The first item of that syntax, or `property`, `enum` or `member`. */
  readonly head: string;
  /** A name, the text of a literal or of a key, or the index of an alias. */
  readonly text: string;
  readonly args: readonly Described[];
  /** A hole that is named. */
  readonly operand?: Operand;
  /** A class that is named. */
  readonly declaration?: Declaration;
}

/** Where the text of a type stands. */
export interface Place {
  readonly template: Template;
  readonly scope: Scope;
  /** For each type parameter, the name that it has in the output. */
  readonly variables: ReadonlyMap<string, string>;
  /** The aliases and interfaces met so far, each with all its declarations. It grows. */
  readonly aliases: (readonly TypeDeclaration[])[];
}

export function described(head: string, args: readonly Described[] = [], text = ""): Described {
  return { head, text, args };
}

export function unfollowed(place: Place, tokens: readonly Token[]): Described {
  const { template } = place;
  let text = "";
  // Word by word, which leaves out comments and keeps a long type from filling the output.
  for (const [index, token] of tokens.slice(0, 12).entries()) {
    const isHole = token.text.includes(template.module.prefix);
    text += (index > 0 && token.start > tokens[index - 1]!.end ? " " : "") + (isHole ? "…" : token.text);
  }
  return described("unfollowed", variablesIn(place, tokens), tokens.length > 12 ? `${text} …` : text);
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
