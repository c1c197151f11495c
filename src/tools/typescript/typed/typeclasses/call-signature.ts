// The compiler cannot infer `F` and `A` from a `number[]`. So a caller is shown a signature that infers the type of
// the whole argument, and works the others out in the defaults of further type parameters:
//
//     map<A, B>(fa: F<A>, f: (a: A) => B): F<B>
//     map<A, B, V$, F$ = ConstructorOf<V$>, A$ = ItemOf<F$, V$>>(fa: Slot<F$<A$>, V$>, f: (a: A$) => B): F$<B>
//
// Where the argument is itself an `F<A>`, as in a default method, they are inferred and the defaults go unused.
// Where its type is a type parameter, they are worked out from the bound.
import { contains, type Range } from "../../../../compiler/diagnostics/range.ts";
import { builtInName, wordOf } from "../../../../compiler/model/typeclasses/types.ts";
import { spanOf, splitTokens } from "../../../../compiler/parse/header.ts";
import { textOf } from "../../../../compiler/parse/template.ts";
import type { Token } from "../../../../compiler/parse/tokens.ts";
import { listItems, parseAnnotation, tokensIn } from "../../../../compiler/parse/typeclasses/type.ts";
import { angled, type Code, code, echo, union } from "../code.ts";
import { copy, type Edit, insertion } from "../copy.ts";
import { parametersStart } from "../type-parameters.ts";
import { applicationEdits } from "./applications.ts";
import { type Call, isGiven, type Slot, slotsOf, typesGiven, unfold } from "./slots.ts";

export interface CallSignature {
  /** With their brackets. `others` are declared after the method's own. */
  typeParameters(others: readonly Code[]): Code;
  parameter(annotation: Range): Code;
  result(annotation: Range): Code;
  /** The type that needs the instance, if an argument tells this constructor of the type class. */
  asked(name: string): string | undefined;
}

interface Inference extends Call {
  readonly slots: readonly Slot[];
  /** The slots that pick the instance. */
  readonly picks: readonly Slot[];
  /** The method's type parameters that stand in a slot, and are not constructors. */
  readonly items: readonly string[];
  /** Where those stand in a parameter, outside any slot. */
  readonly loose: readonly Token[];
  /** Give a type as written the names of what is worked out. */
  readonly renames: readonly Edit[];
}

export function callSignature(call: Call): CallSignature {
  const { context, template } = call;
  const inference = inferenceFor(call);
  const edits = parameterEdits(inference);
  return {
    typeParameters: (others) => angled([...written(inference), ...others, ...workedOut(inference)]),
    parameter: (annotation) => echo(copy(context, template, annotation, edits)),
    result(annotation) {
      const words = tokensIn(template, annotation).map(({ text }) => text);
      const isWorkedOut = words.some((word) => call.links.has(word) || inference.items.includes(word));
      const result = renamed(inference, annotation);
      // What the caller expects back must not take the place of a default.
      return isWorkedOut && !words.includes("is") ? code`classy$Settled<${result}, Call$, Wanted$>` : result;
    },
    asked(name) {
      const pick = inference.picks.find((slot) => slot.name.text === name);
      return pick && `classy$Asked<${name}$, ${pick.value}>`;
    },
  };
}

function inferenceFor(call: Call): Inference {
  const { template, method, applications, own, links } = call;
  const slots = slotsOf(call);
  const picks = [...links.keys()].flatMap((name) =>
    own.includes(name) ? [] : (pickOf(call, slots, name) ?? []),
  );
  const items = own.filter(
    (name) => !links.has(name) && slots.some(({ argument }) => argument.some(({ text }) => text === name)),
  );
  const tokens = tokensIn(template, {
    start: method.nameRange.end,
    end: method.body?.start ?? method.range.end,
  });
  const uses = tokens.filter(({ text }, index) => {
    const [before, after] = [tokens[index - 1]?.text, tokens[index + 1]?.text];
    const isType = before !== "." && (after !== ":" || before === "?");
    return isType && (links.has(text) || items.includes(text));
  });
  const loose = uses.filter(
    (token) => items.includes(token.text) && !slots.some((slot) => contains(slot, token)),
  );
  const renames = [...applicationEdits(applications), ...uses.map(({ end }) => insertion(end, "$"))];
  return { ...call, slots, picks, items, loose, renames };
}

/** The first parameter that is an `F<A>`, or else an `F<A>[]`. */
function pickOf({ template, method }: Call, slots: readonly Slot[], name: string): Slot | undefined {
  const types = method.parameters.flatMap(({ annotation }) =>
    annotation ? parseAnnotation(template, annotation) : [],
  );
  const lists = types.filter((type) => type.kind === "array" || builtInName(wordOf(type) ?? "") === "Array");
  return [...types, ...lists.flatMap(({ args }) => args)]
    .flatMap(({ range }) => slots.filter((slot) => slot.name.text === name && contains(slot, range)))
    .at(0);
}

function renamed({ context, template, renames }: Inference, range: Range): Code {
  return echo(copy(context, template, range, renames));
}

/** A value given for a loose `A` adds to what the slots say, so that `orElse(none, 0)` is a number. */
function parameterEdits(inference: Inference): Edit[] {
  const { template, method, slots, picks, loose, renames } = inference;
  const result = method.annotation && textOf(template, method.annotation);
  const results = slots.filter((slot) => !picks.includes(slot) && textOf(template, slot) === result);
  const given = loose.filter((token) => isGiven(inference, token));
  const hints = hintsFor(inference);
  // Until the call, only `NoInfer` lets a type meet a bound or be narrowed to one.
  const isBounded = declarationsOf(inference).some(({ bound }) => bound);
  // At one offset, edits apply in this order.
  return [
    ...results.map(({ start }) => insertion(start, "classy$Foreseen<")),
    ...[...slots, ...given].map(({ start }) => insertion(start, "classy$Slot<")),
    ...hints.map(({ start }) => insertion(start, "(")),
    ...loose.map(({ start }) => insertion(start, isBounded ? "globalThis.NoInfer<" : "classy$Settled<")),
    ...renames,
    ...loose.map(({ end }) => insertion(end, isBounded ? ">" : ", Call$>")),
    ...hints.map(({ end, code: hint }) => insertion(end, code` | classy$Hint<${hint}, Call$>)`)),
    ...given.map(({ end, text }) => insertion(end, `, ${text}>`)),
    ...picks.map(({ end, value }) => insertion(end, ` | classy$Settled<classy$Frozen<${value}>, Call$>`)),
    ...slots.map(({ end, given }) => insertion(end, `, ${given}>`)),
    ...results.map(({ end }) => insertion(end, ", Wanted$, Call$>")),
  ];
}

/** What else the compiler should see at a place in a parameter, while it infers. */
function hintsFor(inference: Inference): Edit[] {
  const { template, method, applications, slots, links, own } = inference;
  // The `G` and `A` of a `G<A>[]` cannot be worked out while they are type parameters, but they can be inferred.
  const arrays = slots
    .filter((slot) => applications.some((inner) => inner.start > slot.start && contains(slot, inner)))
    .map((slot) => ({ ...slot, code: code`readonly (${renamed(inference, spanOf(slot.argument))})[]` }));

  // The `F<B>` that the caller expects keeps the literals in what its functions return.
  const result = applications.find((each) => method.annotation && contains(each, method.annotation));
  const [item, ...more] = result?.argument ?? [];
  if (!result || !item || more.length > 0 || !own.includes(item.text)) return arrays;
  const wanted = `classy$ItemOf<classy$ConstructorOf<${links.get(result.name.text) ?? "unknown"}, Wanted$>, Wanted$>`;
  const tokens = tokensIn(template, { start: parametersStart(template, method), end: result.start });
  const returned = tokens.filter(
    (token, index) =>
      token.text === item.text && tokens[index - 1]?.text === "=>" && isGiven(inference, token),
  );
  return [...arrays, ...returned.map((token) => ({ ...token, code: wanted }))];
}

/** The bound and the default of each of the method's type parameters. */
function declarationsOf(inference: Inference): { name: string; bound: Code; fallback: Code }[] {
  const { template, method, own } = inference;
  const list = tokensIn(template, { start: method.nameRange.end, end: parametersStart(template, method) });
  return listItems(list.slice(1, -1)).map((tokens, index) => {
    const [declared = [], fallback = []] = splitTokens(tokens, "=");
    const keyword = declared.findIndex(({ text }) => text === "extends");
    const [bound, otherwise] = [keyword < 0 ? [] : declared.slice(keyword + 1), fallback].map(
      (type) => type.length > 0 && renamed(inference, spanOf(type)),
    );
    return { name: own[index]!, bound: bound || undefined, fallback: otherwise || undefined };
  });
}

/** They come first, so that explicit type arguments mean what the template says. */
function written(inference: Inference): Code[] {
  const { links, items, loose } = inference;
  return declarationsOf(inference).map(({ name, bound, fallback }) => {
    const isGivenLoose = loose.some((token) => token.text === name && isGiven(inference, token));
    const limit = bound ?? (isGivenLoose && "classy$Literal");
    const isWorkedOut = links.has(name) || items.includes(name);
    const otherwise = isWorkedOut ? "never" : (fallback ?? (bound ? "any" : "unknown"));
    return code`${name}${limit && code` extends ${limit}`} = ${otherwise}`;
  });
}

function workedOut(inference: Inference): Code[] {
  const { slots, picks, items, links, own } = inference;
  const filled = slots.flatMap((slot) => unfold(inference, slot));
  // Explicit type arguments turn inference off, and then any value may pick the instance.
  const inferred = slots.flatMap((slot) => [
    `${slot.given} = ${picks.includes(slot) ? "any" : "never"}`,
    `${slot.value} = classy$Apparent<${slot.given}, Later$>`,
  ]);
  const constructors = [...links].map(([name, link]) => {
    const values = [...picks, ...filled].filter((each) => each.name.text === name).map(({ value }) => value);
    const found = code`classy$ConstructorOf<${link}, ${values[0] ?? "never"}, ${union([...new Set(values)])}>`;
    return code`${name}$ = ${own.includes(name) && `${name} | `}${found}`;
  });
  const itemTypes = declarationsOf(inference)
    .filter(({ name }) => items.includes(name))
    .map(({ name, bound }) => {
      const type = union([name, ...typesGiven(inference, filled, name)]);
      return bound
        ? code`${name}$ extends ${bound} = classy$Within<${type}, ${bound}>`
        : code`${name}$ = ${type}`;
    });
  return ["Later$ = 0", ...inferred, ...constructors, ...itemTypes, "Wanted$ = never", "Call$ = 0"];
}
