import { fail } from "../../diagnostics/error.ts";
import type { Range } from "../../diagnostics/range.ts";
import { type Operand, readOperand } from "../operand.ts";
import { failAt, type Template } from "../template.ts";
import { skipTrivia, type Token, tokenize } from "../tokens.ts";
import { isWellFormedString } from "./type.ts";

/** Operands with operators between them, applied from the left. */
export interface Chain {
  readonly first: InfixOperand;
  readonly rest: readonly Step[];
}

/** An operator, and the operand that follows it. */
export interface Step {
  readonly symbol: string;
  readonly range: Range;
  readonly operand: InfixOperand;
}

export type InfixOperand =
  | { readonly kind: "name"; readonly operand: Operand }
  | { readonly kind: "literal"; readonly range: Range }
  | { readonly kind: "group"; readonly chain: Chain }
  | ({ readonly kind: "prefix" } & Step);

/** Each operator and each parenthesis nests the output one level deeper. */
const MAXIMUM_STEPS = 200;
const OPERATOR = /^([!#%&*+\-./:<=>?@^|~\u00a1-\u00a9\u00ab-\u00b1\u00d7\u00f7\u2190-\u2aff]+|[A-Za-z]+)/;
const LITERAL = /^(-?(0|[1-9]\d*)(n|(\.\d+)?(e[+-]?\d+)?)|true|false|null)(?![\w$.])/;

export function isOperator(symbol: string): boolean {
  return OPERATOR.exec(symbol)?.[0] === symbol && !/\/[/*]/.test(symbol);
}

export function parseInfix(template: Template): Chain {
  const { text, segments } = template;
  let offset = skipTrivia(text, 0);
  let steps = 0;
  const placed = new Set<unknown>();
  const take = (length: number): Range => {
    const range = { start: offset, end: offset + length };
    offset = skipTrivia(text, range.end);
    return range;
  };
  const expected = (what: string): never =>
    failAt(template, "infix-syntax", { start: offset, end: offset }, { what });
  const step = (): void => {
    if (++steps > MAXIMUM_STEPS)
      failAt(template, "infix-too-long", take(0), { limit: String(MAXIMUM_STEPS) });
  };

  const nextHole = (): number | undefined =>
    segments.find(({ start, hole }) => hole && start >= offset)?.start;
  const nextSymbol = (): string | undefined => OPERATOR.exec(text.slice(offset, nextHole()))?.[0];

  /** A word that a name or a sign follows is itself a name: the `a` of `a mod b`. */
  function isPrefix(symbol: string): boolean {
    if (!/^[a-z]/i.test(symbol)) return true;
    const end = offset + symbol.length;
    const next = skipTrivia(text, end);
    return next === nextHole() || (next > end ? /[("'\d]/ : /[("']/).test(text.charAt(next));
  }

  function readChain(): Chain {
    const first = readItem();
    const rest: Step[] = [];
    while (offset < text.length && text[offset] !== ")") {
      step();
      const symbol = nextSymbol() ?? expected("an operator");
      rest.push({ symbol, range: take(symbol.length), operand: readItem() });
    }
    return { first, rest };
  }

  function readItem(): InfixOperand {
    if (text[offset] === "(") {
      step();
      take(1);
      const chain = readChain();
      if (text[offset] !== ")") expected("`)`");
      take(1);
      return { kind: "group", chain };
    }
    const literal = LITERAL.exec(text.slice(offset))?.[0];
    if (literal) return { kind: "literal", range: take(literal.length) };
    const symbol = nextSymbol();
    if (symbol && isPrefix(symbol)) {
      step();
      return { kind: "prefix", symbol, range: take(symbol.length), operand: readItem() };
    }
    const tokens: Token[] = [];
    for (const token of tokenize(text, offset)) {
      if (tokens.length % 2 === 1 && token.text !== ".") break;
      tokens.push(token);
    }
    if (tokens[0]?.kind === "string" && isWellFormedString(tokens[0].text)) {
      return { kind: "literal", range: take(tokens[0].text.length) };
    }
    const [operand] = readOperand(template, tokens) ?? expected("a hole, a name, a literal or `(`");
    placed.add(operand.hole);
    take(operand.range.end - offset);
    return { kind: "name", operand };
  }

  const chain = readChain();
  if (offset < text.length) expected("an operator");
  const misplaced = segments.find(({ hole }) => hole && !placed.has(hole));
  return misplaced ? fail("hole-misplaced", misplaced.source) : chain;
}
