import { typescriptLanguage } from "@codemirror/lang-javascript";
import { highlightTree } from "@lezer/highlight";
import type { Macro } from "../../../src/compiler/module/sites.ts";
import { tokenize } from "../../../src/compiler/parse/tokens.ts";
import { highlighter } from "./highlighter.ts";

export type Paint = (from: number, to: number, className: string) => void;

const TRIVIA = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
/** Type parameters, a word that is a whole clause, or a word and the rest of its line, which a comma continues. */
const CLAUSE = new RegExp(
  [
    /<[^;\n]*>;?/,
    /(?:abstract|structural|lawless|local|orphan|derived)(?= *(?:;|\/[/*]|$));?/,
    /(?:extends|implements|deriving|was|minimal|for|where)\b(?! *[=(:?!<;])(?:,\s*|\{[^{}]*\}|[^;\n])*;?/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "ym",
);

/** Colours the text of a template, which may be half written. */
export function paintTemplate(macro: Macro, text: string, paint: Paint): void {
  if (macro === "summon" || macro === "deftype") paintTypes(text, 0, paint);
  else if (macro !== "infix") paintMembers(text, paintHeader(text, paint), paint);
}

/** Gives the offset where the members begin. */
function paintHeader(text: string, paint: Paint): number {
  for (let end = 0; ; end = CLAUSE.lastIndex) {
    TRIVIA.lastIndex = end;
    const start = end + TRIVIA.exec(text)![0].length;
    CLAUSE.lastIndex = start;
    const clause = CLAUSE.exec(text)?.[0];
    if (!clause) return end;
    const wordEnd = start + /^\w*/.exec(clause)![0].length;
    paint(end, start, "code-comment");
    paint(start, wordEnd, "code-keyword");
    paintTypes(text.slice(0, start + clause.length), wordEnd, paint);
  }
}

function paintTypes(text: string, offset: number, paint: Paint): void {
  for (const { kind, text: word, start, end } of tokenize(text, offset)) {
    if (kind === "string") paint(start, end, "code-string");
    else if (kind === "word") paint(start, end, /^(via|extends)$/.test(word) ? "code-keyword" : "code-type");
  }
}

function paintMembers(text: string, start: number, paint: Paint): void {
  const opening = "class _ {";
  const tree = typescriptLanguage.parser.parse(`${opening}${text.slice(start)}\n}`);
  const shift = start - opening.length;
  highlightTree(tree, highlighter, (from, to, className) => {
    if (from >= opening.length) paint(from + shift, to + shift, className);
  });
}
