import type { Range } from "../diagnostics/range.ts";
import { MEMBER_SIGNS, spanOf } from "../parse/header.ts";
import { sourceRange, type Template } from "../parse/template.ts";
import { bracketChange, type Token, tokenize } from "../parse/tokens.ts";

/** A clause or a member, as far as rough tokens show. Its ranges, and those of its tokens, are places in the file. */
export interface Part extends Range {
  readonly tokens: readonly Token[];
  readonly isBalanced: boolean;
  /** Unset for a clause, and for what is neither. */
  readonly member?: OutlinedMember;
}

export interface OutlinedMember {
  readonly decorators: readonly Range[];
  readonly modifiers: readonly Token[];
  readonly name: Token;
  /** For a method, its `(` and the token after that. */
  readonly opening?: readonly [Token, Token | undefined];
  /** A method's braces, or a field's default. */
  readonly body?: Range;
}

/** With those that other languages have. */
const MODIFIERS = new Set(
  `static private public protected readonly override abstract async declare accessor get set * #
  var let const val def function fn func fun export`.split(/\s+/),
);
const JOINING_WORDS = new Set("as satisfies in instanceof extends is keyof typeof new await void".split(" "));

/** Divides a template that need not parse. Where its brackets do not match, indentation shows the members. */
export function outlineOf(template: Template): Part[] {
  const { text } = template;
  const all = [...tokenize(text)];
  const stretches = isBalanced(all) ? [all] : splitByIndentation(text, all[0]!.start);
  return stretches
    .flatMap((tokens) => (isBalanced(tokens) ? splitParts(tokens) : splitOffSoundParts(tokens)))
    .map((written) => {
      const tokens = written.map((token) => ({ ...token, ...sourceRange(template, token) }));
      return { ...spanOf(tokens), tokens, isBalanced: isBalanced(tokens), member: readMember(tokens) };
    });
}

function isBalanced(tokens: readonly Token[]): boolean {
  const open: string[] = [];
  for (const token of tokens) {
    const change = bracketChange(token, false);
    if (change > 0) open.push(token.text);
    if (change < 0 && open.pop() !== "([{"[")]}".indexOf(token.text)]) return false;
  }
  return open.length === 0;
}

function splitByIndentation(text: string, first: number): Token[][] {
  const indent = /\n([ \t]*)\S/.exec(text.slice(Math.max(0, text.lastIndexOf("\n", first))))?.[1] ?? "";
  const lines = text.matchAll(new RegExp(`\\n[ \\t]{0,${indent.length}}(?=[\\w$@#*"'[])`, "g"));
  const ends = [...Array.from(lines, ({ index }) => index).filter((index) => index > first), text.length];
  return ends.map((end, index) => [...tokenize(text.slice(0, end), ends[index - 1] ?? first)]);
}

/** Any bracket may be the wrong one, so only the clauses and fields before the first `(` or `{` stand apart. */
function splitOffSoundParts(tokens: readonly Token[]): Token[][] {
  const parts = splitParts(tokens);
  const isSound = (part: Token[]): boolean =>
    isBalanced(part) && part.at(-1)!.text === ";" && !part.some(({ text }) => text === "(" || text === "{");
  const first = parts.findIndex((part) => !isSound(part));
  return [...parts.slice(0, first), parts.slice(first).flat()];
}

function splitParts(tokens: readonly Token[]): Token[][] {
  const parts: Token[][] = [];
  let [depth, angles] = [0, 0];
  let endsOperand = false;
  for (const token of tokens) {
    const part = parts.at(-1);
    if (!part || (depth === 0 && beginsPart(part, token, endsOperand))) {
      parts.push([token]);
      angles = 0;
    } else part.push(token);
    depth += bracketChange(token, false);
    const closesAngle = depth === 0 && token.text === ">" && angles > 0;
    if (depth === 0) angles += token.text === "<" ? 1 : -Number(closesAngle);
    endsOperand = token.kind !== "punctuation" || ")]}?!".includes(token.text) || closesAngle;
  }
  return parts;
}

function beginsPart(part: readonly Token[], token: Token, followsOperand: boolean): boolean {
  const last = part.at(-1)!;
  if (last.text === ";") return true;
  if (!followsOperand || (part[0]!.text === "@" && readDecorators(part).rest.length === 0)) return false;
  const isName = token.kind === "word" || token.kind === "string" || "@#".includes(token.text);
  if (last.text === "}") {
    const isCast = token.text === "as" || token.text === "satisfies";
    return (isName && (token.followsLineBreak || !isCast)) || token.text === "*" || opensLine(token);
  }
  // `extends Box<T> value: T` is no clause, but `<T> value: T` begins with one.
  if (part[0]!.text === "<" && last.text === ">" && isName) return true;
  const isOpenEnded =
    last.text === "?" ? part.length > 2 : JOINING_WORDS.has(last.text) && last.text !== "void";
  return token.followsLineBreak && isName && !(isOpenEnded && part.length > 1);
}

function opensLine({ text, followsLineBreak }: Token): boolean {
  return followsLineBreak && (text === "[" || text === "<");
}

function readDecorators(tokens: readonly Token[]): { decorators: Range[]; rest: readonly Token[] } {
  const decorators: Range[] = [];
  let rest = tokens;
  while (rest[0]?.text === "@") {
    let end = rest[1]?.text === "(" ? 1 : 2;
    while (rest[end]?.text === ".") end += 2;
    while (rest[end]?.text === "(") end += groupLength(rest.slice(end));
    decorators.push(spanOf(rest.slice(0, end)));
    rest = rest.slice(end);
  }
  return { decorators, rest };
}

/** How many tokens the bracket that they begin with spans. */
function groupLength(tokens: readonly Token[]): number {
  let depth = 0;
  return tokens.findIndex((token) => (depth += bracketChange(token, false)) === 0) + 1 || tokens.length;
}

function readMember(tokens: readonly Token[]): OutlinedMember | undefined {
  const { decorators, rest } = readDecorators(tokens);
  const isLast = (index: number): boolean => [...MEMBER_SIGNS, ";"].includes(rest[index + 1]?.text ?? ";");
  const at = rest.findIndex(({ text }, index) => !MODIFIERS.has(text) || isLast(index));
  const name = rest[at];
  if (!name || !isLast(at) || (name.kind !== "word" && name.kind !== "string")) return undefined;

  const heading = { decorators, modifiers: rest.slice(0, at), name };
  const after = rest.slice(at + 1, rest.at(-1)!.text === ";" ? -1 : undefined);
  if (after[0]?.text !== "(" && after[0]?.text !== "<") {
    const value = after.slice(after.findIndex(({ text }) => text === "=") + 1 || after.length);
    return { ...heading, body: value.length > 0 ? spanOf(value) : undefined };
  }
  const parameters = after.slice(after.findIndex(({ text }) => text === "("));
  const body = parameters.slice(-groupLength(parameters.toReversed()));
  const isBlock = body[0]!.text === "{" && parameters.at(-body.length - 1)?.text !== ":";
  return { ...heading, opening: [parameters[0]!, parameters[1]], body: isBlock ? spanOf(body) : undefined };
}
