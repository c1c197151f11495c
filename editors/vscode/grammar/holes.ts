import { HOLE } from "./expressions.ts";
import { type Grammar, type Rule, TEXT_SCOPE, typescript } from "./rule.ts";

const { raw } = String;
const EXPRESSION_SCOPE = "meta.template.expression.ts";
const opening = { name: "punctuation.definition.template-expression.begin.ts" };
const closing = { name: "punctuation.definition.template-expression.end.ts" };

function interpolation(begin: string): Rule {
  return {
    name: EXPRESSION_SCOPE,
    contentName: "meta.embedded.line.ts",
    begin,
    beginCaptures: { 0: opening },
    end: raw`\}`,
    endCaptures: { 0: closing },
    patterns: typescript("expression"),
  };
}

export const longHole: Rule = interpolation(raw`\$\{`);

const shortHole: Rule = {
  name: EXPRESSION_SCOPE,
  match: HOLE,
  captures: {
    1: opening,
    2: { name: "meta.embedded.line.ts", patterns: typescript("expression") },
    4: closing,
  },
};

/** A template literal of the text itself, written with escaped backticks. */
const escapedLiteral: Rule = {
  name: "string.template.ts",
  begin: raw`\\\x60`,
  beginCaptures: { 0: { name: "punctuation.definition.string.template.begin.ts" } },
  end: raw`\\\x60`,
  endCaptures: { 0: { name: "punctuation.definition.string.template.end.ts" } },
  patterns: [interpolation(raw`\\\$\{`), ...typescript("string-character-escape")],
};

/**
 * A selector for the code under `scope`: not its strings and comments, but the interpolations of its template
 * literals. A selector cannot ask which scope is innermost, so each level of literals has an alternative.
 */
export function codeUnder(scope: string): string {
  return [0, 1, 2]
    .map((depth) => scope + " string meta.template.expression".repeat(depth))
    .map((path) => `L:${path} -(${path} string) -comment`)
    .join(", ");
}

/** A grammar of its own, since these may stand at any depth inside TypeScript's rules. */
export const holes: Grammar = {
  scopeName: "inline.classy.text",
  injectionSelector: codeUnder(TEXT_SCOPE),
  patterns: [shortHole, escapedLiteral],
};
