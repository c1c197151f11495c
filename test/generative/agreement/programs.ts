import fc from "fast-check";
import type { Declared, World } from "./model.ts";
import {
  applied,
  literal,
  named,
  primitive,
  textOf,
  type Type,
  type Value,
  valuesOf,
  variable,
} from "./types.ts";

export interface Program {
  world: World;
  types: Type[];
  pairs: [Value, Value][];
}

const [NUMBER, STRING, NULL] = [primitive("number"), primitive("string"), primitive("null")];
const [A, B] = [variable("A"), variable("B")];
const LEVEL: Type = { kind: "enum", name: "Level" };
const COLOUR: Type = { kind: "enum", name: "Colour" };

/** Types of different rows share no value, so a value is of one member of a union made from different rows. */
const SORTS: Type[][] = [
  [NUMBER, LEVEL, literal(10), literal(7)],
  [STRING, COLOUR, literal("a")],
  [NULL],
  [named("Animal"), named("Dog"), named("Cat")],
  [named("Rock")],
];

/** At most one of a row is declared, since they name one type twice. */
const HEADS: Type[][][] = [
  [[NUMBER], [NUMBER], [NUMBER, NULL]],
  [[STRING]],
  [[LEVEL]],
  [[COLOUR]],
  [[literal("a")], [literal("a"), literal("b")]],
  [[named("Animal")]],
  [[named("Dog")], [named("Dog"), named("Rock")]],
  [[named("Cat")]],
  ...[NUMBER, STRING, named("Animal"), A].map((item) => [[applied("box", item)]]),
  ...[NUMBER, A].map((item) => [[applied("array", item)]]),
  [[applied("tuple", NUMBER, STRING)]],
  [[applied("tuple", A, B)]],
];

const worlds = fc
  .record({
    rows: fc.tuple(...HEADS.map((row) => fc.option(fc.constantFrom(...row), { freq: 3 }))),
    hasPrerequisites: fc.nat(3).map((number) => number > 0),
    hasChain: fc.nat(5).map((number) => number === 5),
  })
  .map(({ rows, hasPrerequisites, hasChain }): World => {
    const instances = rows
      .filter((heads) => heads !== null)
      .map((heads): Declared => {
        const label = heads.map(textOf).join(" | ");
        // The elements of a value go one by one, and would not get the link that their union does.
        return { label, heads, hasPrerequisites: hasPrerequisites && !hasChain && /\bA\b/.test(label) };
      });
    return { instances, hasChain };
  });

const scalars = fc.constantFrom(...SORTS.flat());
const disjoint = fc
  .shuffledSubarray(SORTS, { minLength: 2, maxLength: 2 })
  .chain((rows) => fc.tuple(...rows.map((row) => fc.constantFrom(...row))));
const unions = disjoint.map((members) => applied("union", ...members));
const holding = (items: fc.Arbitrary<Type>) =>
  fc
    .tuple(fc.constantFrom("box" as const, "array" as const), items)
    .map(([kind, item]) => applied(kind, item));
const tuples = disjoint.map((items) => applied("tuple", ...items));
const containers = fc.oneof(
  holding(scalars),
  holding(unions),
  holding(holding(scalars)),
  holding(tuples),
  tuples,
);
const types = fc.oneof(
  scalars,
  unions,
  containers,
  containers,
  fc.tuple(containers, scalars).map((members) => applied("union", ...members)),
  disjoint.map((items) => applied("union", ...items.map((item) => applied("box", item)))),
);
const values = fc.oneof(scalars, scalars, containers).chain((type) => fc.constantFrom(...valuesOf(type)));
const relatives = fc
  .constantFrom(...SORTS, [applied("box", NUMBER), applied("box", STRING)])
  .chain((row) => fc.tuple(...[0, 1].map(() => fc.constantFrom(...row.flatMap(valuesOf)))));

export const programs: fc.Arbitrary<Program> = fc.record({
  world: worlds,
  types: fc.array(types, { minLength: 6, maxLength: 6 }),
  pairs: fc.array(fc.oneof(fc.tuple(values, values), relatives as fc.Arbitrary<[Value, Value]>), {
    minLength: 5,
    maxLength: 5,
  }),
});
