import type { Range } from "../../diagnostics/range.ts";
import { type Clause, spanOf, splitTokens } from "../header.ts";
import { type Operand, readOperand } from "../operand.ts";
import { failAt, type Template } from "../template.ts";
import type { Token } from "../tokens.ts";
import { parseType, type TypeExpression } from "./type.ts";

/** A type class named in a clause, with any type arguments: `Show`, `Subtype<Animal>`. */
export interface Reference {
  readonly operand: Operand;
  readonly args: readonly TypeExpression[];
  readonly range: Range;
}

/** `T: Show`, or `Subtype<T, Animal>`, which has no subject. */
export interface Constraint {
  readonly subject?: TypeExpression;
  readonly reference: Reference;
}

export interface DerivingItem {
  readonly reference: Reference;
  readonly via?: TypeExpression;
}

export function parseReference(template: Template, tokens: readonly Token[], clause: Clause): Reference {
  const { operand, args, range } = parseType(template, tokens, clause.range);
  return operand
    ? { operand, args, range }
    : failAt(template, "typeclass-expected", range, { word: clause.word.text });
}

/** The names in `<A, B extends Animal>`. */
export function parseParameters(template: Template, clause: Clause | undefined): string[] {
  const names: string[] = [];
  for (const tokens of clause ? splitTokens(clause.tokens, ",") : []) {
    const [operand, rest] = readOperand(template, tokens) ?? [];
    const name = operand && !operand.hole && !operand.isDotted ? operand.root : undefined;
    if (
      name === undefined ||
      names.includes(name) ||
      (rest![0] && !["extends", "="].includes(rest![0].text))
    ) {
      failAt(template, "type-parameter-invalid", tokens.length > 0 ? spanOf(tokens) : clause!.range);
    }
    names.push(name);
  }
  return names;
}

export function parseWhere(template: Template, clause: Clause | undefined): Constraint[] {
  if (!clause) return [];
  return splitTokens(clause.tokens, ",").flatMap((tokens): Constraint[] => {
    const [before, after, ...others] = splitTokens(tokens, ":");
    const range = tokens.length > 0 ? spanOf(tokens) : clause.range;
    if (others.length > 0 || (!after && tokens.at(-1)?.text !== ">"))
      failAt(template, "where-invalid", range);
    const subject = after && parseType(template, before!, range);
    return splitTokens(after ?? tokens, "&").map((part) => ({
      subject,
      reference: parseReference(template, part, clause),
    }));
  });
}

/** `minimal a | b, c`: the alternatives, each a list of names. */
export function parseMinimal(template: Template, clause: Clause | undefined): Token[][] {
  if (!clause) return [];
  return splitTokens(clause.tokens, "|").map((alternative) =>
    splitTokens(alternative, ",")
      .flatMap((part) => splitTokens(part, "&"))
      .map((name) =>
        name.length === 1 && name[0]!.kind === "word"
          ? name[0]!
          : failAt(template, "minimal-invalid", clause.range),
      ),
  );
}

export function parseDeriving(template: Template, clause: Clause | undefined): DerivingItem[] {
  if (!clause) return [];
  return splitTokens(clause.tokens, ",").map((tokens) => {
    const index = tokens.findIndex(
      ({ text }, at) => text === "via" && at > 0 && tokens[at - 1]!.text !== ".",
    );
    const reference = parseReference(template, index < 0 ? tokens : tokens.slice(0, index), clause);
    if (reference.args.length > 0)
      failAt(template, "typeclass-expected", reference.range, { word: "deriving" });
    return {
      reference,
      via: index < 0 ? undefined : parseType(template, tokens.slice(index + 1), tokens[index]!),
    };
  });
}
