import type { Type } from "../../../../library/helpers/types/type.ts";
import { ancestryOf } from "../ancestry.ts";
import type { BoundLaw } from "../laws.ts";
import { literalsOf } from "../literals.ts";
import { isDeclaredLawless } from "../waivers.ts";
import type { Generators, Values } from "./context.ts";
import { samplesFor } from "./samples.ts";

/** Each further parameter triples the arrangements. */
const MAXIMUM_PLACES = 4;

/** The values of a primitive type, with the literals that have an instance of their own, which chance would not find. */
export function withLiterals({ fc, link, subject }: Generators, { name }: Type, plain: Values): Values {
  const candidates = ancestryOf(link).flatMap((each) => each.candidates);
  const { literals } = subject;
  if (!literals || typeof literals[0] !== name) {
    const lawful = literalsOf(
      candidates.filter((each) => !isDeclaredLawless(each)),
      name,
    );
    return lawful.length === 0
      ? plain
      : fc.oneof({ arbitrary: plain, weight: 4 }, fc.constantFrom(...lawful));
  }
  // The literals of another instance are that one's to answer for.
  const taken = new Set(literalsOf(candidates, name));
  return fc.oneof(
    fc.constantFrom(...literals),
    plain.map((value) => (taken.has(value) ? literals[0] : value)),
  );
}

/**
 * Arguments to try before the random ones: each literal, the next, and a plain value between them, in every order.
 * An order that is not the wider type's has two such neighbours the wrong way round, however many members it has.
 */
export function arrangementsFor(
  generators: Generators,
  { parameters }: BoundLaw,
  random: (count: number) => unknown[][],
): unknown[][] {
  const {
    link,
    subject: { literals, types },
  } = generators;
  const type = types[0]!;
  const places = parameters
    .flatMap((each, index) => (each.type === type ? [index] : []))
    .slice(0, MAXIMUM_PLACES);
  if (!literals || places.length === 0) return [];
  // Samples may leave out the values in between for a reason.
  const isSampled = samplesFor(generators, type, () => undefined) !== undefined;
  const taken = new Set(literalsOf(link.candidates, type.name));
  const sorted = [...(literals as string[])].sort((a, b) => Number(a > b) - Number(a < b));
  const chosen = sorted.flatMap((literal, index) => {
    const next = sorted[index + 1];
    const plain = isSampled ? [] : valuesAfter(literal, next).filter((value) => !taken.has(value));
    const group = [literal, next ?? [], plain.slice(0, 1)].flat();
    return places.reduce<unknown[][]>(
      (lists) => lists.flatMap((list) => group.map((value) => [...list, value])),
      [[]],
    );
  });
  return random(chosen.length).map((args, row) =>
    args.map((value, index) => (places.includes(index) ? chosen[row]![places.indexOf(index)] : value)),
  );
}

/** Values just above a literal, and below the next where there is room. The most readable comes first. */
function valuesAfter(literal: unknown, next: unknown): unknown[] {
  if (typeof literal === "boolean") return [!literal];
  if (typeof literal === "bigint") return [literal + 1n];
  const above =
    typeof literal === "number"
      ? [literal + 1, (literal + Number(next ?? literal + 1)) / 2]
      : [`${literal}!`, `${literal}\0`];
  return above.filter((value) => next === undefined || value < (next as typeof value));
}
