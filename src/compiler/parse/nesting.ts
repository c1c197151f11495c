import type { Range } from "../diagnostics/range.ts";
import { failAt, type Template } from "./template.ts";
import { bracketChange, type Token, tokenize } from "./tokens.ts";

const MAXIMUM_BRACKETS = 100;
const MAXIMUM_OPERATORS = 500;
/** The parsers read `<T>(…)` and `a ? (b) : c => …` twice, so each level of these doubles their time. */
const RETRY_COST = 40;
const NESTING_WORDS = new Set(
  "if else for while with do new typeof void delete await yield in instanceof as satisfies keyof readonly extends".split(
    " ",
  ),
);
const CONTINUING_WORDS = new Set(["else", "in", "instanceof", "extends"]);

/** The text between a pair of brackets. Its numbers are counts of operators. */
interface Level {
  /** What to go on from after the closing bracket. */
  readonly outside: number;
  /** What each statement or list item starts from. */
  readonly inside: number;
  /** The count at each `<` that may still turn out to open a list of types. */
  readonly angles: number[];
  /** The count at the latest `if`, which an `else` goes on from. */
  branch: number;
}

/**
 * Refuses text whose syntax tree could be deep enough to overflow a parser's stack, which in Wasm is a trap.
 * Brackets nest, and so do operators within one statement or list item: `!!!x`, `a => b => c`, `else if`.
 */
export function checkNesting(template: Template): void {
  const outer: Level[] = [];
  let level: Level = { outside: 0, inside: 0, angles: [], branch: 0 };
  let operators = 0;
  let mayRetryArrow = false;
  let previous: Token | undefined;
  for (const token of tokenize(template.text)) {
    const { text } = token;
    if (previous?.text === ",") operators = level.angles.at(-1) ?? level.inside;
    else if (previous && beginsStatement(previous, token))
      [operators, level.angles.length] = [level.inside, 0];
    if (text === "else") operators = Math.max(operators, level.branch);
    if (isOperator(previous, token)) operators++;

    if (text === "if") level.branch = operators;
    else if (text === "<") level.angles.push(operators);
    else if (text === ">") level.angles.pop();
    else if (text === "(" && previous?.text === "?") mayRetryArrow = true;
    else if (text === "=>" && mayRetryArrow) [operators, mayRetryArrow] = [operators + RETRY_COST, false];

    const change = bracketChange(token, false);
    if (change > 0) {
      const inside = operators + (text === "(" && previous?.text === ">" ? RETRY_COST : 0);
      outer.push(level);
      level = { outside: operators, inside, angles: [], branch: 0 };
      operators = inside;
    } else if (change < 0) {
      operators = level.outside;
      level = outer.pop() ?? level;
    }
    if (outer.length > MAXIMUM_BRACKETS || operators > MAXIMUM_OPERATORS) failTooDeep(template, token);
    previous = token;
  }
}

export function failTooDeep(template: Template, range: Range): never {
  return failAt(template, "too-deep", range, {
    brackets: `${MAXIMUM_BRACKETS}`,
    operators: `${MAXIMUM_OPERATORS}`,
  });
}

function isOperator(previous: Token | undefined, token: Token): boolean {
  const { kind, text } = token;
  if (kind === "word") return NESTING_WORDS.has(text);
  // The pieces of one template literal are a flat list, which counts once, at its closing backtick.
  if (kind === "literal") return text.endsWith("`");
  if (text === "{" && previous?.kind === "literal") return false;
  return kind !== "string" && text !== "," && text !== ";" && bracketChange(token, false) >= 0;
}

function beginsStatement(previous: Token, token: Token): boolean {
  if (previous.text === ";" || token.text === "@" || (token.text === "case" && previous.text !== "."))
    return true;
  if (token.kind !== "word" && token.kind !== "string") return false;
  if (CONTINUING_WORDS.has(token.text) || previous.endsCondition) return false;
  if (previous.text === "}") return token.text !== "as" && token.text !== "satisfies";
  const endsOperand =
    previous.kind === "punctuation" ? ")]".includes(previous.text) : !NESTING_WORDS.has(previous.text);
  return endsOperand && token.followsLineBreak;
}
