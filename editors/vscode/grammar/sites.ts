import { CONTENTS } from "./contents.ts";
import { PARENTHESES, STRETCH, WORD_START } from "./expressions.ts";
import { codeUnder, longHole } from "./holes.ts";
import { type Grammar, type Rule, TEXT_SCOPE, typescript } from "./rule.ts";

const { raw } = String;
const MACROS = Object.keys(CONTENTS);
const macroName = { name: "entity.name.function.tagged-template.classy" };
const accessor = { name: "punctuation.accessor.ts" };

/**
 * A rule's `end` is not looked for while an inner rule is open, so an unfinished `sound(this) {` would swallow
 * the closing backtick and the rest of the file. TypeScript's rules therefore run only where they are cut off:
 * in a `while`, which lasts over the lines that the template certainly outlives, and in a capture, for the rest.
 */
function template(macro: string): Rule {
  const text = { name: TEXT_SCOPE, patterns: [{ include: `#${macro}` }] };
  const wholeLine = raw`(?=(?:${STRETCH})?+$)`;
  return {
    begin: raw`\x60`,
    beginCaptures: { 0: { name: "string.template.ts punctuation.definition.string.template.begin.ts" } },
    end: raw`\x60`,
    endCaptures: { 0: { name: "string.template.ts punctuation.definition.string.template.end.ts" } },
    patterns: [
      { begin: raw`(?:^|\G|(?<=\}))${wholeLine}`, while: raw`(?:^|\G)${wholeLine}`, ...text },
      { match: `(${STRETCH})`, captures: { 1: text } },
      longHole,
    ],
  };
}

function site(macro: string, begin: string, beginCaptures: Record<number, Rule>): Rule {
  return {
    name: `meta.${macro}.classy`,
    begin,
    beginCaptures,
    end: raw`(?<=\x60)|(?<=\))(?!\s*\x60)`,
    patterns: [template(macro), ...typescript("paren-expression")],
  };
}

/** Formatters break a long argument over lines, and then the backtick is out of sight. */
const BEFORE_TEMPLATE = raw`(?=\s*(?:${PARENTHESES}\s*)?\x60|\(\s*$)`;

export const sites: Grammar = {
  scopeName: "inline.classy",
  injectionSelector: codeUnder("source"),
  patterns: [
    ...MACROS.map((macro) =>
      site(macro, raw`(?:${WORD_START}|(?<=\.\.\.))(${macro})${BEFORE_TEMPLATE}`, { 1: macroName }),
    ),
    site("defclass", raw`(?:${WORD_START}|(?<=\.\.\.))(defclass)(\.)(sealed)${BEFORE_TEMPLATE}`, {
      1: macroName,
      2: accessor,
      3: macroName,
    }),
    {
      ...site("deftype", raw`(?:${WORD_START}|(?<=\.\.\.))(deftype)(?=<[^\x60]*>\x60)`, { 1: macroName }),
      patterns: [template("deftype"), ...typescript("type-arguments")],
    },
    site("definst", raw`(?:^|(?<=\x60|\*/))\s*(\.)(else)(?=\s*\x60)`, {
      1: accessor,
      2: macroName,
    }),
  ],
  repository: Object.fromEntries(Object.entries(CONTENTS).map(([macro, patterns]) => [macro, { patterns }])),
};
