// The type arguments of a subclass, worked out from those of its sealed parent.
import type { Range } from "../../../../compiler/diagnostics/range.ts";
import type { ClassSyntax } from "../../../../compiler/parse/classes/class.ts";
import { spanOf, splitTokens } from "../../../../compiler/parse/header.ts";
import type { Token } from "../../../../compiler/parse/tokens.ts";
import { tokensIn } from "../../../../compiler/parse/typeclasses/type.ts";
import { angled, type Code, code, echo, join } from "../code.ts";
import type { Context } from "../context.ts";
import { copyType } from "../copy.ts";
import { parameterTokens } from "../type-parameters.ts";
import type { SealedClass } from "./sealed-class.ts";

export function parameterNames({ header }: ClassSyntax): string[] {
  return parameterTokens(header).map(([name]) => name!.text);
}

/** For a clause that gives a generic parent no type arguments. */
export function anyArguments(parent: ClassSyntax): Code {
  return angled(parameterNames(parent).map(() => "any"));
}

/**
 * The subclass as a case of `Parent<A, B>`:
 *
 *     <T>; extends Parent<T, never>    Child<A>
 *     <T extends Id>; extends Parent<T, T[]>    [any[]] extends [B] ? Child<A & Id> : …
 */
export function applySubclass(context: Context, parent: SealedClass, child: SealedClass): Code {
  const { template, header, parents } = child.syntax;
  const outer = parameterTokens(parent.syntax.header);
  const { typeArguments } = parents[child.parents.indexOf(parent.syntax.template.site)]!;
  const given = argumentsIn(child.syntax, typeArguments).slice(0, outer.length);
  const names = parameterNames(child.syntax);
  const withAny = (tokens: readonly Token[]): Code => {
    const uses = tokens.filter(
      ({ text }, index) =>
        names.includes(text) && tokens[index - 1]?.text !== "." && tokens[index + 1]?.text !== ":",
    );
    const edits = uses.map(({ start, end }) => ({ start, end, code: "any" }));
    return echo(copyType(context, template, spanOf(tokens), edits));
  };

  const applied = parameterTokens(header).map((tokens): Code => {
    const source = outer[given.findIndex((argument) => textOf(argument) === tokens[0]!.text)];
    if (!source) return "any";
    const bound = boundOf(tokens);
    const isMet = bound.length === 0 || textOf(bound) === textOf(boundOf(source));
    return [source[0]!.text, !isMet && code` & (${withAny(bound)})`];
  });
  const type = code`${child.type}${angled(applied)}`;

  const fixed = given.flatMap((tokens, index) =>
    isFixed(child.syntax, tokens) ? { tokens, parameter: outer[index]![0]!.text } : [],
  );
  if (fixed.length === 0) return type;
  const list = (items: readonly Code[]): Code => code`[${join(items, ", ")}]`;
  const [actual, expected] = [
    fixed.map(({ tokens }) => withAny(tokens)),
    fixed.map(({ parameter }) => parameter),
  ];
  const test = code`${list(actual)} extends ${list(expected)}`;
  // The second branch is always `never` in the end. It is there for `showArguments`.
  const inferring = code`${type} & ${carrier(parameterNames(parent.syntax))}`;
  return code`(${test} ? ${type} : ${inferring} & (${test} ? unknown : never))`;
}

/**
 * For `extends Term<boolean>`: what to add to the type of a value, so that a call with it infers the `boolean`, which no
 * field shows. Values do not carry it, as it would be among their keys.
 */
export function showArguments(context: Context, child: ClassSyntax, typeArguments: Range): Code {
  const given = argumentsIn(child, typeArguments);
  if (!given.some((tokens) => isFixed(child, tokens))) return undefined;
  return carrier(given.map((tokens) => echo(copyType(context, child.template, spanOf(tokens)))));
}

function carrier(types: readonly Code[]): Code {
  return code`{ ${types.map((type, index) => code`given${String(index)}$: ${type}; `)}}`;
}

function argumentsIn({ template }: ClassSyntax, typeArguments: Range | undefined): Token[][] {
  const written = typeArguments ? splitTokens(tokensIn(template, typeArguments).slice(1, -1), ",") : [];
  return written.filter((tokens) => tokens.length > 0);
}

/** Whether the argument makes the subclass a case of its parent under some types only. */
function isFixed(syntax: ClassSyntax, argument: readonly Token[]): boolean {
  return ![...parameterNames(syntax), "never", "any"].includes(textOf(argument));
}

/** The `Id` of `T extends Id = string`. */
function boundOf(parameter: readonly Token[]): Token[] {
  return splitTokens(parameter, "=")[0]!.slice(2);
}

function textOf(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => text).join(" ");
}
