import { failAt, type Template } from "./template.ts";
import { bracketChange, type Token, tokenize } from "./tokens.ts";

const MAXIMUM_BRACKETS = 100;
const MAXIMUM_OPERATORS = 500;
const NESTING_WORDS = new Set(
  "if else for while do new typeof void delete await yield in instanceof as satisfies keyof readonly extends".split(
    " ",
  ),
);
const CONTINUING_WORDS = new Set(["else", "in", "instanceof"]);

/**
 * Refuses text whose syntax tree could be deep enough to overflow a parser's stack, which in Wasm is a trap.
 * Brackets nest, and so do operators within one statement or list item: `!!!x`, `a => b => c`, `else if`.
 */
export function checkNesting(template: Template): void {
  // The operators counted at the time each open bracket was opened.
  const opened: number[] = [];
  let operators = 0;
  let previous: Token | undefined;
  for (const token of tokenize(template.text)) {
    if (previous && beginsItem(previous, token)) operators = opened.at(-1) ?? 0;
    const change = bracketChange(token, false);
    if (change < 0) operators = opened.pop() ?? 0;
    else if (isOperator(token)) operators++;
    if (change > 0) opened.push(operators);
    if (opened.length > MAXIMUM_BRACKETS || operators > MAXIMUM_OPERATORS) {
      failAt(template, "too-deep", token, {
        brackets: `${MAXIMUM_BRACKETS}`,
        operators: `${MAXIMUM_OPERATORS}`,
      });
    }
    previous = token;
  }
}

function isOperator({ kind, text }: Token): boolean {
  return kind === "word" ? NESTING_WORDS.has(text) : kind !== "string" && text !== "," && text !== ";";
}

function beginsItem(previous: Token, token: Token): boolean {
  if (token.kind === "word" && CONTINUING_WORDS.has(token.text)) return false;
  if (token.text === "case" || previous.text === "," || previous.text === ";") return true;
  // The pieces of one template literal are a flat list.
  if (previous.text === "}") return token.kind !== "punctuation" && !["as", "satisfies"].includes(token.text);
  const endsOperand =
    previous.kind === "punctuation" ? ")]".includes(previous.text) : !NESTING_WORDS.has(previous.text);
  return endsOperand && token.followsLineBreak && token.kind === "word";
}
