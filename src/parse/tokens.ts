import type { Range } from "../diagnostics/range.ts";

/**
 * A rough token, for the jobs that come before the real parser or after it has failed: header clauses, the
 * nesting limit and advice. Numbers and holes' placeholders are words, and `=>` is the only long punctuation.
 */
export interface Token extends Range {
  readonly kind: "word" | "string" | "literal" | "punctuation";
  readonly text: string;
  readonly followsLineBreak: boolean;
}

const TRIVIA = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)/y;
const WORD = /(?:[\w$]|[^\s\0-\x7f])+/y;
const REGEX_FOLLOWS = new Set([
  "return",
  "typeof",
  "case",
  "in",
  "of",
  "void",
  "throw",
  "yield",
  "await",
  "else",
]);

function matchEnd(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

/** The offset of the first character at or after `offset` that is not white space or part of a comment. */
export function skipTrivia(text: string, offset: number): number {
  for (let next = matchEnd(TRIVIA, text, offset); next > offset; next = matchEnd(TRIVIA, text, offset))
    offset = next;
  return offset;
}

/** Each piece of a template literal is a `literal`, and its interpolations stand between `{` and `}`. */
export function* tokenize(text: string, offset = 0): Generator<Token, undefined> {
  // For each open brace, whether it belongs to an interpolation.
  const braces: boolean[] = [];
  let previous: Token | undefined;
  let resumesTemplate = false;
  while (true) {
    const start: number = resumesTemplate ? offset : skipTrivia(text, offset);
    if (start >= text.length) return;
    const character: string = text[start]!;
    let kind: Token["kind"] = "literal";
    let end = matchEnd(WORD, text, start);
    if (resumesTemplate || character === "`") end = templateEnd(text, resumesTemplate ? start : start + 1);
    else if (end > start) kind = "word";
    else if (character === '"' || character === "'") [kind, end] = ["string", quotedEnd(text, start)];
    else if (character === "/" && allowsRegex(previous)) end = quotedEnd(text, start);
    else [kind, end] = ["punctuation", start + (text.startsWith("=>", start) ? 2 : 1)];

    const isPunctuation = kind === "punctuation";
    if (isPunctuation && character === "{")
      braces.push(previous?.kind === "literal" && text[start - 1] === "$");
    resumesTemplate = isPunctuation && character === "}" && braces.pop() === true;
    const followsLineBreak = /[\n\r\u2028\u2029]/.test(text.slice(offset, start));
    previous = { kind, text: text.slice(start, end), start, end, followsLineBreak };
    yield previous;
    offset = end;
  }
}

function allowsRegex(previous: Token | undefined): boolean {
  if (previous?.kind === "punctuation") return !")]}<".includes(previous.text);
  return previous === undefined || (previous.kind === "word" && REGEX_FOLLOWS.has(previous.text));
}

/** The end of a string or regular expression; one left open ends with its line. */
function quotedEnd(text: string, start: number): number {
  const quote = text[start];
  let inClass = false;
  for (let offset = start + 1; offset < text.length; offset++) {
    const character = text[offset];
    if (character === "\\") offset++;
    else if (character === "\n") return offset;
    else if (character === quote && !inClass) return offset + 1;
    else if (quote === "/" && (character === "[" || character === "]")) inClass = character === "[";
  }
  return text.length;
}

/** The end of a piece of a template literal: after its backtick, or after the `$` of an interpolation. */
function templateEnd(text: string, offset: number): number {
  for (; offset < text.length; offset++) {
    if (text[offset] === "\\") offset++;
    else if (text[offset] === "`" || text.startsWith("${", offset)) return offset + 1;
  }
  return text.length;
}

/** +1 for a token that opens a bracket, -1 for one that closes it. In types, `<` and `>` are brackets too. */
export function bracketChange(token: Token, inTypes: boolean): number {
  if (token.kind !== "punctuation") return 0;
  if ("([{".includes(token.text) || (inTypes && token.text === "<")) return 1;
  return ")]}".includes(token.text) || (inTypes && token.text === ">") ? -1 : 0;
}
