import { defclass, definst } from "classy.macro";
import { Eq, FromString, Hash, Iso, Json, Monoid, Ord, Semigroup, Show } from "classy.macro/prelude";
import { checkLaws } from "classy.macro/testing";
import { expect, test } from "vitest";

enum Level {
  Low = 1000,
  High = 2000,
}

const Shape = defclass`abstract; deriving Ord, Hash, Show, Json; label = "";`;
const Circle = defclass`extends Shape; radius: number;`;
const Group = defclass`extends Shape; parts: Shape[] = []; first?: Shape;`;

const Everything = defclass`
  deriving Ord, Hash, Show, Json;
  at: Date;
  big = 0n;
  flags = [true];
  level: ${Level};
  colour: "teal" | "plum" = "teal";
  either: Date | string | bigint | number | null = null;
  lists: string[] | Date[] | Set<number> = [];
  holes: Set<number | undefined> = new Set();
  pair: [Date, string];
  index: Map<Circle, Set<string>> = new Map();
  table: Record<string, Group | undefined> = {};
  place = { x: 0, since: new Date(0) };
`;
const Box = defclass`<T>; deriving Ord, Hash, Show, Json; item: T; inner: Box<T> | null = null;`;
const Tally = defclass`deriving Monoid; notes = ""; seen: Set<string> = new Set(); rest = [];`;

definst(FromString)`for "north" | "south"; derived`;
definst(Iso)`for string, string[]; orphan;
  to(text) { return [...text] }
  from(letters) { return letters.join("") }
  @samples arbitrary(fc) { return [fc.string(), fc.array(fc.constantFrom("a", "b"))] }
`;

test.each([
  ["Eq", Eq, [Everything, Box, Shape, Circle, Group]],
  ["Ord", Ord, [Everything, Box, Shape, Circle, Group]],
  ["Hash", Hash, [Everything, Box, Shape, Circle, Group]],
  ["Show", Show, [Everything, Box, Shape, Circle, Group]],
  ["Json", Json, [Everything, Box, Shape, Circle, Group]],
  ["Semigroup", Semigroup, [Tally]],
  ["Monoid", Monoid, [Tally]],
  ["FromString", FromString, []],
  ["Iso", Iso, []],
])("the laws of %s hold for the built-in and derived instances", async (_, typeClass, classes) => {
  const report = await checkLaws(typeClass, { seed: 20, runs: 200 });
  expect(report.passed).toBeGreaterThan(0);
  expect(report.instances.flatMap(({ fixedFields }) => fixedFields)).toEqual([]);
  expect(report.instances.map(({ instance }) => instance)).toEqual(
    expect.arrayContaining(classes.map((each) => each.__classy__.tag)),
  );
});
