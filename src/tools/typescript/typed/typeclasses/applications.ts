import { contains, type Range } from "../../../../compiler/diagnostics/range.ts";
import type { Member, Method } from "../../../../compiler/parse/members.ts";
import { sourceRange, type Template, textOf } from "../../../../compiler/parse/template.ts";
import { bracketChange, type Token } from "../../../../compiler/parse/tokens.ts";
import { listItems, tokensIn } from "../../../../compiler/parse/typeclasses/type.ts";
import { anchored, type Code } from "../code.ts";
import { type Edit, insertion } from "../copy.ts";
import { ownTypeParameters } from "../type-parameters.ts";

/** A type parameter that is given a type argument: `F<A>`. */
export interface Application extends Range {
  readonly name: Token;
  readonly bracket: Token;
  readonly argument: readonly Token[];
}

/** The index of the token that closes the bracket at `index`. */
export function closingIndex(tokens: readonly Token[], index: number): number {
  let depth = 0;
  return tokens.findIndex((token, at) => at >= index && (depth += bracketChange(token, true)) <= 0);
}

/** Those in the method's signature and in the types of its body, outer ones first. */
export function applicationsIn(
  template: Template,
  method: Method,
  parameters: readonly string[] = [],
): Application[] {
  const names = [...parameters, ...ownTypeParameters(template, method)];
  const range = { start: method.nameRange.end, end: method.range.end };
  const pieces = textOf(template, range).split("<").slice(0, -1);
  // Most methods apply none, and are spared the tokenizer.
  if (!pieces.some((piece) => names.some((name) => piece.trimEnd().endsWith(name)))) return [];
  const tokens = tokensIn(template, range);
  const isType = (token: Token): boolean =>
    !method.body || token.end <= method.body.start || method.edits.some((edit) => contains(edit, token));
  return tokens.flatMap((name, index) => {
    const bracket = tokens[index + 1];
    if (bracket?.text !== "<" || !names.includes(name.text) || !isType(name)) return [];
    const last = closingIndex(tokens, index + 1);
    if (last < 0 || tokens[index - 1]?.text === ".") return [];
    const argument = tokens.slice(index + 2, last);
    return [{ name, bracket, argument, start: name.start, end: tokens[last]!.end }];
  });
}

function hasSeveralArguments({ argument }: Application): boolean {
  return listItems(argument).length > 1;
}

/** `F<A>` becomes `classy$Kind<F, A>`. Several arguments, which are an error, become one tuple. */
export function applicationEdits(applications: readonly Application[]): Edit[] {
  return applications.flatMap((application) => {
    const { bracket, start, end } = application;
    const isTuple = hasSeveralArguments(application);
    return [
      insertion(start, "classy$Kind<"),
      { start: bracket.start, end: bracket.end, code: isTuple ? ", [" : ", " },
      ...(isTuple ? [{ start: end - 1, end, code: "]>" }] : []),
    ];
  });
}

/** The build erases types unread, so it is for the check to refuse `F<A, B>`. */
export function checkApplications(
  template: Template,
  members: readonly Member[],
  parameters: readonly string[],
): Code {
  const refusal = '\n0 satisfies ClassyProblem<"constructor-arguments", unknown>;';
  return members
    .flatMap((member) => (member.kind === "method" ? applicationsIn(template, member, parameters) : []))
    .filter(hasSeveralArguments)
    .map((each) => anchored(sourceRange(template, each), refusal, { values: { name: each.name.text } }));
}

/** The type parameters, of those given, that any of the methods applies. */
export function constructorsAmong(
  template: Template,
  methods: readonly Method[],
  parameters: readonly string[],
): string[] {
  const applied = methods.flatMap((method) => {
    const own = ownTypeParameters(template, method);
    return applicationsIn(template, method, parameters).filter(({ name }) => !own.includes(name.text));
  });
  return parameters.filter((parameter) => applied.some(({ name }) => name.text === parameter));
}
