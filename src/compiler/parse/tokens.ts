import type { Range } from "../diagnostics/range.ts";

/**
 * A rough token, for the jobs that come before the real parser or after it has failed: header clauses, the
 * nesting limit and advice. Numbers and holes' placeholders are words, and `=>` is the only long punctuation.
 */
export interface Token extends Range {
  readonly kind: "word" | "string" | "literal" | "punctuation";
  readonly text: string;
  readonly followsLineBreak: boolean;
  /** Whether it is the `)` of `if (…)`, `for (…)` or `while (…)`, after which a statement begins. */
  readonly endsCondition: boolean;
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

const CONDITION_WORDS = new Set(["if", "for", "while", "with"]);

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
  // For each open parenthesis, whether it holds a condition.
  const parentheses: boolean[] = [];
  let previous: Token | undefined;
  let beforePrevious: Token | undefined;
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
    else if (character === "/" && allowsRegex(beforePrevious, previous)) end = quotedEnd(text, start);
    else [kind, end] = ["punctuation", start + (text.startsWith("=>", start) ? 2 : 1)];

    const isPunctuation = kind === "punctuation";
    if (isPunctuation && character === "{")
      braces.push(previous?.kind === "literal" && text[start - 1] === "$");
    resumesTemplate = isPunctuation && character === "}" && braces.pop() === true;
    if (isPunctuation && character === "(") parentheses.push(opensCondition(beforePrevious, previous));
    const endsCondition = isPunctuation && character === ")" && parentheses.pop() === true;
    const followsLineBreak = /[\n\r\u2028\u2029]/.test(text.slice(offset, start));
    beforePrevious = previous;
    previous = { kind, text: text.slice(start, end), start, end, followsLineBreak, endsCondition };
    yield previous;
    offset = end;
  }
}

function opensCondition(before: Token | undefined, last: Token | undefined): boolean {
  if (!last || before?.text === ".") return false;
  return CONDITION_WORDS.has(last.text) || (last.text === "await" && before?.text === "for");
}

/** Whether a `/` after these two tokens begins a regular expression, rather than divide. */
function allowsRegex(before: Token | undefined, last: Token | undefined): boolean {
  if (!last || last.endsCondition) return true;
  if (last.kind !== "punctuation") return REGEX_FOLLOWS.has(last.text) && before?.text !== ".";
  if (last.text === "!") return last.followsLineBreak || allowsRegex(undefined, before);
  const endsUpdate = "+-".includes(last.text) && before?.text === last.text && before.end === last.start;
  return !endsUpdate && !")]}<".includes(last.text);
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
