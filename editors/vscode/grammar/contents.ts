import { WORD_END, WORD_START } from "./expressions.ts";
import { type Rule, typescript } from "./rule.ts";

const { raw } = String;
const KEYWORD = "storage.modifier.clause.classy";

const types: Rule[] = [{ match: ":", name: "keyword.operator.type.annotation.ts" }, ...typescript("type")];

/** Leading space is part of the match, or TypeScript's rule for a field would begin first. */
function clause(words: string, patterns: readonly Rule[]): Rule {
  // A trailing comma carries the clause on to the next line.
  const comma: Rule = {
    begin: ",",
    beginCaptures: { 0: { name: "punctuation.separator.comma.ts" } },
    end: raw`(?=[^\s/])`,
    patterns: typescript("comment"),
  };
  return {
    name: "meta.clause.classy",
    begin: raw`\s*${WORD_START}(${words})${WORD_END}(?!\s*[=(:?!<])`,
    beginCaptures: { 1: { name: KEYWORD } },
    end: "(?=;)|$",
    patterns: [comma, ...typescript("comment"), ...patterns],
  };
}

function flags(words: string): Rule {
  return { match: raw`\s*${WORD_START}(${words})(?=\s*(?:;|/[/*]|$))`, captures: { 1: { name: KEYWORD } } };
}

/** The end of a method may be read apart from its start (see sites.ts), and these words cannot begin a member. */
const strayStatement: Rule = {
  begin: raw`\s*${WORD_START}(?=(?:return|throw|const|let)\s+[^\s=(:?!<;])`,
  end: "(?=[;}])|$",
  patterns: typescript("statements"),
};

const members: Rule[] = [
  strayStatement,
  ...typescript("comment", "decorator", "method-declaration", "field-declaration", "type-parameters"),
  ...typescript("string", "type-annotation", "variable-initializer", "access-modifier", "async-modifier"),
  ...typescript("decl-block", "expression", "punctuation-comma", "punctuation-semicolon"),
];

const methodNames: Rule[] = [
  { match: raw`[\w$]+`, name: "entity.name.function.ts" },
  { match: "[|&]", name: "keyword.operator.type.ts" },
];

const operator = { name: "keyword.operator.infix.classy" };

/** What stands between the backticks of each macro. */
export const CONTENTS: Record<string, readonly Rule[]> = {
  defclass: [
    flags("abstract"),
    clause(raw`extends|implements(?=[ \t]+[\w$])`, types),
    clause(raw`was(?=\s*["'])`, typescript("string")),
    clause("deriving", [{ match: `${WORD_START}via${WORD_END}`, name: KEYWORD }, ...types]),
    ...members,
  ],
  deftypeclass: [
    flags("structural|lawless"),
    clause("extends", types),
    clause("minimal", methodNames),
    ...members,
  ],
  definst: [flags("local|orphan|derived|lawless"), clause("for|where", types), ...members],
  deftype: [
    { begin: raw`(?<=\x60|^)\s*(?=<)`, end: "(?<=>)", patterns: typescript("type-parameters") },
    ...typescript("type", "punctuation-semicolon"),
  ],
  summon: typescript("type", "punctuation-comma"),
  infix: [
    ...typescript("comment", "string", "literal"),
    { match: raw`(?<=[\w$}])\.(?=[\w$])`, name: "punctuation.accessor.ts" },
    // A word is an operator where it follows an operand.
    { match: raw`(?<=[\w})"'])\s+([A-Za-z]+)\s+(?=[\w$("'])`, captures: { 1: operator } },
    // Or where no name follows it.
    { match: raw`[A-Za-z]+(?=\s*(?:[("']|\$\{)|\s+\d)`, ...operator },
    { match: raw`[\w$]+`, name: "variable.other.readwrite.ts" },
    { match: "[()]", name: "meta.brace.round.ts" },
    { match: raw`[^\w\s$()"']+`, ...operator },
  ],
};
