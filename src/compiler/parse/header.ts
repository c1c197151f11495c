import type { Range } from "../diagnostics/range.ts";
import { checkNesting } from "./nesting.ts";
import { failAt, type Template } from "./template.ts";
import { bracketChange, type Token, tokenize } from "./tokens.ts";

/** The clauses that one macro accepts. Type parameters are the clause with the word `<`. */
export interface Grammar {
  /** Words that begin a clause with content, such as `extends`. */
  readonly words: readonly string[];
  /** Words that are a whole clause, such as `abstract`. */
  readonly flags: readonly string[];
}

export interface Clause {
  readonly word: Token;
  /** What follows the word, without the closing `;`, or the closing `>` of type parameters. */
  readonly tokens: readonly Token[];
  readonly range: Range;
}

export interface Header {
  readonly grammar: Grammar;
  readonly clauses: ReadonlyMap<string, Clause>;
  /** Where the members begin. */
  readonly end: number;
}

/** After a clause word, these show that it names a member. */
export const MEMBER_SIGNS: readonly string[] = ["=", "(", ":", "?", "!", "<"];

/** With nothing after it, each of these is a field. */
const FIELD_WORDS: readonly string[] = ["was", "implements"];

export function parseHeader(template: Template, grammar: Grammar): Header {
  checkNesting(template);
  const clauses = new Map<string, Clause>();
  let end = 0;
  while (true) {
    const clause = readClause(template, grammar, end);
    if (!clause) return { grammar, clauses, end };
    const { word } = clause;
    if (clauses.has(word.text)) failAt(template, "clause-repeated", word, { word: word.text });
    clauses.set(word.text, clause);
    const next = tokenize(template.text, clause.range.end).next().value;
    end = next?.text === ";" ? next.end : clause.range.end;
  }
}

function readClause(template: Template, grammar: Grammar, offset: number): Clause | undefined {
  const stream = tokenize(template.text, offset);
  const word = stream.next().value;
  if (!word) return undefined;
  const isFlag = grammar.flags.includes(word.text);
  if (!isFlag && !grammar.words.includes(word.text)) return undefined;

  const isParameters = word.text === "<";
  const tokens: Token[] = [];
  let depth = isParameters ? 1 : 0;
  let last = word;
  for (const token of stream) {
    if (last === word && !isParameters && !token.followsLineBreak && MEMBER_SIGNS.includes(token.text))
      return undefined;
    if (depth <= 0 && (token.text === ";" || (token.followsLineBreak && last.text !== ","))) break;
    // `abstract area(this): number` is a member.
    if (isFlag) return undefined;
    depth += bracketChange(token, true);
    last = token;
    if (isParameters && depth === 0) break;
    tokens.push(token);
  }
  if (tokens.length === 0 && FIELD_WORDS.includes(word.text)) return undefined;
  const range = { start: word.start, end: last.end };
  if (depth > 0 || (!isFlag && tokens.length === 0))
    failAt(template, "clause-empty", range, { word: word.text });
  return { word, tokens, range };
}

/** Splits tokens at each `separator` outside brackets. An item may come out empty. */
export function splitTokens(tokens: readonly Token[], separator: string): Token[][] {
  const items: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += bracketChange(token, true);
    if (depth === 0 && token.text === separator) items.push([]);
    else items.at(-1)!.push(token);
  }
  return items;
}

/** The range from the first of the tokens to the last. There must be one. */
export function spanOf(tokens: readonly Token[]): Range {
  return { start: tokens[0]!.start, end: tokens.at(-1)!.end };
}
