import { contains, type Range } from "../../../../compiler/diagnostics/range.ts";
import { spanOf } from "../../../../compiler/parse/header.ts";
import type { Method } from "../../../../compiler/parse/members.ts";
import type { Template } from "../../../../compiler/parse/template.ts";
import type { Token } from "../../../../compiler/parse/tokens.ts";
import { tokensIn } from "../../../../compiler/parse/typeclasses/type.ts";
import { type Code, code, echo } from "../code.ts";
import type { Context } from "../context.ts";
import { copy } from "../copy.ts";
import { type Application, closingIndex } from "./applications.ts";

/** A method whose constructors a call must work out from its arguments. */
export interface Call {
  readonly context: Context;
  readonly template: Template;
  readonly method: Method;
  readonly applications: readonly Application[];
  /** The method's own type parameters. */
  readonly own: readonly string[];
  /** Each constructor to work out, with the link of the type class that lists it, or `unknown`. */
  readonly links: ReadonlyMap<string, string>;
}

/** An application, with the type of the value that the caller gave for it. */
export interface Filled extends Application {
  readonly value: Code;
}

/** One whose value is inferred as a whole, into a type parameter. */
export interface Slot extends Filled {
  readonly given: string;
  /** That type, or its bound if it is itself a type parameter. */
  readonly value: string;
}

export function slotsOf(call: Call): Slot[] {
  const given = call.applications.filter(({ name }) => call.links.has(name.text) && isGiven(call, name));
  return outermost(given).map((application, index) => ({
    ...application,
    given: `Given${index + 1}$`,
    value: `Value${index + 1}$`,
  }));
}

/** Whether the caller provides a value of the type at this token, rather than a function that receives one. */
export function isGiven({ template, method }: Call, token: Token): boolean {
  return method.parameters.some(
    ({ annotation }) =>
      annotation && contains(annotation, token) && isHeld(tokensIn(template, annotation), token),
  );
}

/** Whether an even number of parameter lists are around the token. */
function isHeld(tokens: readonly Token[], token: Token): boolean {
  const lists = tokens.filter(({ text, start }, index) => {
    if (text !== "(" || start > token.start) return false;
    const last = closingIndex(tokens, index);
    return last >= 0 && tokens[last]!.end > token.end && ["=>", ":"].includes(tokens[last + 1]?.text ?? "");
  });
  return lists.length % 2 === 0;
}

function outermost<Item extends Range>(ranges: readonly Item[]): Item[] {
  return ranges.filter((range) => !ranges.some((other) => other !== range && contains(other, range)));
}

function nestedIn({ applications }: Call, outer: Application): Application[] {
  return outermost(applications.filter((each) => each.start > outer.start && contains(outer, each)));
}

/** The slot, and the applications inside it, as the `G<A>` of `F<G<A>>`. */
export function unfold(call: Call, filled: Filled): Filled[] {
  const link = call.links.get(filled.name.text) ?? "unknown";
  const item = code`classy$ItemOf<classy$ConstructorOf<${link}, ${filled.value}>, ${filled.value}>`;
  const inner = nestedIn(call, filled).map((each) => ({
    ...each,
    value: code`classy$Apparent<${partOf(call, filled, item, each)}, Later$>`,
  }));
  return [filled, ...inner.flatMap((each) => unfold(call, each))];
}

/** The types that the values give a type parameter. What a function in them takes counts only if nothing holds one. */
export function typesGiven(call: Call, all: readonly Filled[], name: string): Code[] {
  const places = all.flatMap((filled) => {
    const { argument, value } = filled;
    const nested = nestedIn(call, filled);
    const token = argument.find(
      (each) => each.text === name && !nested.some((range) => contains(range, each)),
    );
    if (!token) return [];
    const constructor = call.links.has(filled.name.text) ? `${filled.name.text}$` : filled.name.text;
    const item = code`classy$ItemOf<${constructor}, ${value}>`;
    return [{ type: partOf(call, filled, item, token), isHeld: isHeld(argument, token) }];
  });
  const held = places.filter(({ isHeld }) => isHeld);
  return (held.length > 0 ? held : places).map(({ type }) => type);
}

/** The part of `item` that stands where `part` does in the application's argument. */
function partOf(call: Call, application: Application, item: Code, part: Range): Code {
  const { argument } = application;
  const whole = spanOf(argument);
  if (contains(part, whole)) return item;
  const others = [...nestedIn(call, application), ...argument.filter(({ text }) => call.own.includes(text))];
  const edits = outermost(others).map(({ start, end }) => ({
    start,
    end,
    code: start === part.start ? "(infer Part$)" : "any",
  }));
  const pattern = echo(copy(call.context, call.template, whole, edits));
  return code`([[${item}]] extends [[never]] ? never : [[${item}]] extends [[${pattern}]] ? Part$ : unknown)`;
}
