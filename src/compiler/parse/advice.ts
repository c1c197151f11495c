import type { Module } from "../module/module.ts";
import type { Site } from "../module/sites.ts";
import { endsEarly, failAtStrayBacktick } from "../module/stray-backtick.ts";
import { type Grammar, type Header, MEMBER_SIGNS } from "./header.ts";
import { failAt, type Template } from "./template.ts";
import { bracketChange, type Token, tokenize } from "./tokens.ts";

const MODIFIERS = [
  "static",
  "private",
  "public",
  "protected",
  "readonly",
  "override",
  "abstract",
  "async",
  "declare",
];
const PARENT_WORDS = ["implements", "inherits", "with", "mixin"];

/**
 * For text that does not parse: fails with the classy way to say it if it holds a spelling from another language.
 * This looks at the text alone, because the twins' parsers would stop at different places.
 */
export function adviseOnSpelling(template: Template, header: Header): void {
  const tokens = [...tokenize(template.text, header.end)];
  adviseOnLiterals(template, tokens);
  let depth = 0;
  tokens.forEach((token, index) => {
    // After a stray closing bracket, the depth no longer shows where members begin.
    if (depth < 0) return;
    const [previous, next] = [tokens[index - 1], tokens[index + 1]];
    if (next && token.text === "~" && next.text === ">") {
      failAt(template, "arrow-dispatch", { start: token.start, end: next.end });
    }
    if (next && token.text === "#" && depth <= 1 && next.kind === "word") {
      failAt(template, "private-name", { start: token.start, end: next.end }, { name: next.text });
    }
    const beginsMember =
      !previous || token.followsLineBreak || [";", "}", "export", "async"].includes(previous.text);
    if (depth === 0 && beginsMember && next && !next.followsLineBreak) {
      adviseOnMember(template, header.grammar, token, next);
    }
    depth += bracketChange(token, false);
  });
}

/** For a site that is about to be refused. With a stray pair of backticks around an operator, the file still parses. */
export function adviseOnEnd({ source }: Module, { templates }: Site): void {
  const { chunks } = templates.at(-1)!;
  const { end } = chunks.at(-1)!;
  if (endsEarly(source, chunks[0]!.start, end)) failAtStrayBacktick(end);
}

/** A backtick meant as text ends its literal early: more text then touches the end, or a literal stays open. */
function adviseOnLiterals(template: Template, tokens: readonly Token[]): void {
  tokens.forEach((token, index) => {
    if (token.kind !== "literal" || token.text.startsWith("/")) return;
    const next = tokens[index + 1];
    const isClosed = token.text.endsWith("`");
    const touchesText = next?.start === token.end && (next.kind === "word" || next.text === "\\");
    if (isClosed ? touchesText : !next) failAt(template, "nested-literal", token);
  });
}

function adviseOnMember(template: Template, grammar: Grammar, first: Token, second: Token): void {
  const word = first.text;
  if (word === "constructor") failAt(template, "constructor", first);
  if (word === "<" && grammar.words.includes(word))
    failAt(template, "clause-after-member", first, { word: "<…>" });
  if (first.kind !== "word" || MEMBER_SIGNS.includes(second.text) || second.text === ";") return;
  if (grammar.words.includes(word)) failAt(template, "clause-after-member", first, { word });
  if (word === "class")
    failAt(template, "class-in-template", first, { name: second.kind === "word" ? second.text : "Dog" });
  if (second.kind !== "word" || MODIFIERS.includes(word)) return;

  const values = { keyword: word, name: second.text };
  if (["var", "let", "const", "val"].includes(word)) failAt(template, "field-keyword", first, values);
  if (["def", "function", "fn", "func", "fun"].includes(word))
    failAt(template, "method-keyword", first, values);
  if (word === "get" || word === "set") failAt(template, "accessor", second, values);
  const suggestion = PARENT_WORDS.includes(word) ? "extends" : nearestWord(word, grammar);
  if (suggestion && suggestion !== word) failAt(template, "clause-unknown", first, { word, suggestion });
}

function nearestWord(word: string, grammar: Grammar): string | undefined {
  return [...grammar.words, ...grammar.flags].find(
    (known) => known !== "<" && editDistance(word.toLowerCase(), known) <= Math.ceil(known.length / 3),
  );
}

function editDistance(left: string, right: string): number {
  let row = Array.from({ length: right.length + 1 }, (_, index) => index);
  for (const character of left) {
    const next = [row[0]! + 1];
    for (let index = 0; index < right.length; index++) {
      const replace = row[index]! + (character === right[index] ? 0 : 1);
      next.push(Math.min(replace, row[index + 1]! + 1, next[index]! + 1));
    }
    row = next;
  }
  return row[right.length]!;
}
