import { has, isOf, make, one, two, type World } from "./model.ts";
import type { Program } from "./programs.ts";
import {
  applied,
  argumentsOf,
  expressionOf,
  literal,
  primitive,
  textOf,
  type Type,
  type Value,
  valuesOf,
} from "./types.ts";

export interface Question {
  /** An expression. */
  text: string;
  /** What the model says that it gives. */
  answer(): string;
  /** Whether `classy check` must pass it. Unset where the types alone cannot tell. */
  isValid?: boolean;
}

/** A value of such a type may be of a narrower one that has an instance, so the checker lets a call by value pass. */
const isOpen = (type: Type): boolean => textOf(type) === "Animal" || argumentsOf(type).some(isOpen);

// `never` keeps the compiler from inferring anything, and from refusing "red" for a Colour.
const argument = (value: Value) => `${expressionOf(value)} as never`;

/** Asks for each answer by value, through `summon`, and of the checker. */
export function questionsFor(name: string, { world, types, pairs }: Program): Question[] {
  const summoned = (type: Type) => `summon(${name})\`${textOf(type)}\``;
  const byType = (type: Type, call: string, answer: () => string): Question => ({
    text: `${summoned(type)}.${call}`,
    answer,
    isValid: has(world, type),
  });
  const byValue = (type: Type, call: string, answer: () => string): Question => ({
    text: `${name}.${call.replace("(", `<${textOf(type)}>(`)}`,
    answer,
    isValid: has(world, type) || (isOpen(type) ? undefined : false),
  });

  const forTypes = types.flatMap((type) => {
    const [first, last] = [valuesOf(type)[0], valuesOf(type).at(-1)!];
    const call = `one(${argument(last)})`;
    return [
      byType(type, `one(${argument(first)})`, () => one(world, type, first)),
      byType(type, call, () => one(world, type, last)),
      byType(last, call, () => one(world, last, last)),
      byValue(last, call, () => one(world, last, last)),
      ...[type, last]
        .filter((each) => makesOne(world, each))
        .map((each) => byType(each, "make()", () => make(world, each))),
    ];
  });
  const forPairs = pairs.flatMap(([a, b]) => {
    const union = textOf(a) === textOf(b) ? a : applied("union", a, b);
    const answer = () => two(world, a, b);
    const [both, items] = [`two(${argument(a)}, ${argument(b)})`, `many([${argument(a)}, ${argument(b)}])`];
    // A union of arrays stays split, and in one of a class and its subclass both values may be of one member.
    const isUnion =
      union === a || (!(a.kind === "tuple" && b.kind === "tuple") && !isOf(a, b) && !isOf(b, a));
    return [
      byValue(union, both, answer),
      byValue(union, items, answer),
      ...(isUnion ? [byType(union, both, answer)] : []),
    ];
  });
  // With no annotation, a field has the type of its default. Where that has no instance, it goes by value.
  const field = {
    text: `${name}.one(${name}Record.new())`,
    answer: () =>
      one(world, has(world, primitive("number")) ? primitive("number") : literal(10), literal(10)),
  };
  return [...forTypes, ...forPairs, ...(world.hasChain ? [] : [field])];
}

function makesOne(world: World, type: Type): boolean {
  try {
    return make(world, type) !== "open";
  } catch {
    return true;
  }
}
