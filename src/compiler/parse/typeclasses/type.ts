import type { Range } from "../../diagnostics/range.ts";
import { isEnclosed } from "../brackets.ts";
import { spanOf, splitTokens } from "../header.ts";
import { type Operand, readOperand } from "../operand.ts";
import { type Template, textOf } from "../template.ts";
import { type Token, tokenize } from "../tokens.ts";

/** The part of TypeScript's types that can be told apart while a program runs. All the rest is `other`. */
export interface TypeExpression {
  readonly kind: "name" | "null" | "literal" | "array" | "tuple" | "union" | "other";
  readonly range: Range;
  /** Set for a `name`, which may also be a hole. */
  readonly operand?: Operand;
  /** Type arguments, the element of an array, or members. */
  readonly args: readonly TypeExpression[];
  /** Set for a function type. Its kind is `other`, since no value shows it. */
  readonly call?: CallExpression;
}

export interface CallExpression {
  readonly parameters: readonly TypeExpression[];
  /** Whether the last parameter is a rest parameter. */
  readonly hasRest: boolean;
  readonly result: TypeExpression;
}

export const MAXIMUM_DEPTH = 32;
const NUMBER = /^-?((0|[1-9]\d*)(n|(\.\d+)?(e[+-]?\d+)?)|0x[\da-f]+n?)$/;
const ESCAPE = /\\(x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|u\{[\dA-Fa-f]{1,5}\}|[^xu\d\n])/g;

export function tokensIn(template: Template, range: Range): Token[] {
  const tokens: Token[] = [];
  for (const token of tokenize(template.text, range.start)) {
    if (token.start >= range.end) break;
    tokens.push(token);
  }
  return tokens;
}

export function parseAnnotation(template: Template, range: Range): TypeExpression {
  return parseType(template, tokensIn(template, range), range);
}

/** Types with commas between them. `around` is the place to blame for one that is left out. */
export function parseTypes(
  template: Template,
  tokens: readonly Token[],
  around: Range,
  depth = 0,
): TypeExpression[] {
  return splitTokens(tokens, ",").map((item) => parseType(template, item, around, depth));
}

export function parseType(
  template: Template,
  tokens: readonly Token[],
  around: Range,
  depth = 0,
): TypeExpression {
  const [first, last] = [tokens[0], tokens.at(-1)];
  if (!first || !last) return { kind: "other", range: around, args: [] };
  const range = spanOf(tokens);
  const type = (kind: TypeExpression["kind"], args: TypeExpression[] = []): TypeExpression => ({
    kind,
    range,
    args,
  });
  const inner = (part: readonly Token[]): TypeExpression => parseType(template, part, range, depth + 1);
  // In `() => A | B` and `A extends B ? C : D[]`, the first operator takes in all that follows it.
  const isLoose = ["=>", "?", "&"].some((sign) => splitTokens(tokens, sign).length > 1);
  if (depth > MAXIMUM_DEPTH) return type("other");
  if (isLoose) return { ...type("other"), call: parseCall(tokens, inner) };

  if (first.text === "|" || (first.text === "readonly" && tokens.length > 1)) return inner(tokens.slice(1));
  const members = splitTokens(tokens, "|");
  if (members.length > 1) return type("union", members.map(inner));
  if (tokens.length > 2 && tokens.at(-2)!.text === "[" && last.text === "]") {
    const element = inner(tokens.slice(0, -2));
    return element.kind === "other" && !isEnclosed(tokens.slice(0, -2))
      ? type("other")
      : type("array", [element]);
  }
  if (isEnclosed(tokens) && first.text === "(" && last.text === ")") return inner(tokens.slice(1, -1));
  if (isEnclosed(tokens) && first.text === "[" && last.text === "]") {
    const items = listItems(tokens.slice(1, -1)).map(inner);
    // `[...A]` and `[A, B?]` have no fixed length.
    return items.some(({ kind }) => kind === "other") ? type("other") : type("tuple", items);
  }

  const text = textOf(template, range);
  if (text === "null") return type("null");
  if (isLiteral(text)) return type("literal");

  const [operand, rest] = readOperand(template, tokens) ?? [];
  if (!operand || !rest) return type("other");
  if (rest.length === 0) return { ...type("name"), operand };
  if (rest[0]!.text !== "<" || last.text !== ">" || !isEnclosed(rest)) return type("other");
  return { ...type("name", parseTypes(template, rest.slice(1, -1), range, depth + 1)), operand };
}

function parseCall(
  tokens: readonly Token[],
  inner: (part: readonly Token[]) => TypeExpression,
): CallExpression | undefined {
  const list = splitTokens(tokens, "=>")[0]!;
  if (list[0]?.text !== "(" || !isEnclosed(list)) return undefined;
  const items = listItems(list.slice(1, -1)).filter((item) => item[0]?.text !== "this");
  return {
    parameters: items.map((item) => inner(item.slice(splitTokens(item, ":")[0]!.length + 1))),
    hasRest: items.at(-1)?.[0]?.text === ".",
    result: inner(tokens.slice(list.length + 1)),
  };
}

/** What stands between commas. The last may have one after it. */
export function listItems(tokens: readonly Token[]): Token[][] {
  const items = splitTokens(tokens, ",");
  return items.at(-1)!.length === 0 ? items.slice(0, -1) : items;
}

export function isLiteral(text: string): boolean {
  return text === "true" || text === "false" || NUMBER.test(text) || isWellFormedString(text);
}

/** The text goes into the output as it is, so it must be a whole string with valid escapes. */
export function isWellFormedString(text: string): boolean {
  return /^("[^"\\\r]*"|'[^'\\\r]*')$/.test(text.replace(ESCAPE, ""));
}
