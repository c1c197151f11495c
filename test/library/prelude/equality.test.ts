import { runInNewContext } from "node:vm";
import { defclass, definst, infix, summon } from "classy.macro";
import { Eq, Hash, Ord } from "classy.macro/prelude";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const Point = defclass`deriving Ord, Hash; x = 0; y = 0;`;
const Pixel = defclass`extends Point; colour = "red";`;
const Holder = defclass`deriving Ord, Hash; item;`;
const Line = defclass`deriving Ord, Hash; from: Point; to?: Point;`;

const otherNaN = new Float64Array(new BigUint64Array([0xfff8000000000123n]).buffer)[0];
const pairs = (...entries) => new Map(entries);

describe("Eq, Hash and Ord agree", () => {
  test.each([
    ["NaN", NaN, otherNaN],
    ["zeros", 0, -0],
    ["invalid dates", new Date(NaN), new Date("never")],
    ["key order", { a: 1, b: [NaN] }, { b: [NaN], a: 1 }],
    ["field order", Point.new({ x: 1 }), { y: -0, x: 1, __struct__: "Point" }],
    ["Set order", new Set([[1], [2], [2]]), new Set([[2], [1], [2]])],
    ["Map order", pairs([[1], "a"], [[1], "b"]), pairs([[1], "b"], [[1], "a"])],
    ["holes", Array(1), [undefined]],
    ["no prototype", { a: 1 }, Object.assign(Object.create(null), { a: 1 })],
    [
      "realms",
      [new Date(1), new Set([1]), { a: pairs() }],
      runInNewContext("[new Date(1), new Set([1]), { a: new Map() }]"),
    ],
  ])("on %s", (_, a, b) => {
    for (const [left, right] of [
      [a, b],
      [b, a],
      [Holder.new({ item: a }), Holder.new({ item: b })],
    ]) {
      expect(Eq.equal(left, right)).toBe(true);
      expect(Hash.hash(left)).toBe(Hash.hash(right));
      expect(Ord.compare(left, right)).toBe(0);
    }
  });

  const key = [1];
  test.each([
    ["types", 1, "1"],
    ["null and undefined", [null], [undefined]],
    ["an array and an object", [], {}],
    ["a Set and a Map", new Set([[1, 1]]), pairs([1, 1])],
    ["a date and an object", new Date(0), {}],
    ["array order", [1, 2], [2, 1]],
    ["a missing key", { a: undefined }, { b: undefined }],
    ["an inherited key", { toString: 1 }, { a: 1 }],
    ["repeats in a Set", new Set([[1], [1], [2]]), new Set([[1], [2], [2]])],
    ["swapped Map values", pairs([1, 2], [2, 1]), pairs([1, 1], [2, 2])],
    ["values under one key", pairs([key, 1]), pairs([key, 2])],
    ["a subclass", Point.new(), Pixel.new()],
    ["an untagged twin", Point.new(), { x: 0, y: 0 }],
    ["a subclass's field", Line.new({ from: Pixel.new() }), Line.new({ from: Pixel.new({ colour: "tan" }) })],
    ["an optional field", Line.new({ from: Point.new() }), Line.new({ from: Point.new(), to: Point.new() })],
  ])("on the difference in %s", (_, a, b) => {
    expect([Eq.equal(a, b), Eq.equal(b, a), Eq.notEqual(a, b)]).toEqual([false, false, true]);
    expect(Eq.equal(Holder.new({ item: a }), Holder.new({ item: b }))).toBe(false);
    expect(Hash.hash(a)).not.toBe(Hash.hash(b));
  });

  test("on any data and a copy of it in reverse order", () => {
    const reversed = (value) => {
      if (value instanceof Date) return new Date(value);
      if (Array.isArray(value)) return value.map(reversed);
      if (value instanceof Set) return new Set([...value].map(reversed).reverse());
      if (value instanceof Map) return new Map([...value].map(reversed).reverse());
      return Object(value) === value
        ? Object.fromEntries(Object.entries(value).map(reversed).reverse())
        : value;
    };
    const data = fc.anything({ withBigInt: true, withDate: true, withMap: true, withSet: true });
    fc.assert(
      fc.property(data, (item) => {
        const [a, b] = [Holder.new({ item }), Holder.new({ item: reversed(item) })];
        return Eq.equal(a, b) && Eq.equal(structuredClone(a), b) && Hash.hash(a) === Hash.hash(b);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test("whether the instance is found by type or by value", () => {
    const value = pairs(["a", [Pixel.new(), null]]);
    expect(summon(Hash)`Map<string, Array<Point | null>>`.hash(value)).toBe(Hash.hash(value));
  });
});

describe("Eq", () => {
  test("has operators", () => {
    expect([infix(Eq)`${[1]} == ${[1]}`, infix(Eq)`${[1]} != ${[1]}`]).toEqual([true, false]);
  });

  test("names a field with no instance, even deep in it", () => {
    const holder = () => Holder.new({ item: [{ run() {} }] });
    expect(() => Eq.equal(holder(), holder())).toThrow("Eq for Holder, field item: no Eq for Function");
  });

  test("compares maps that differ only at the bottom in linear time", () => {
    const nest = (item, depth) => (depth === 0 ? item : pairs(["key", nest(item, depth - 1)]));
    expect(Eq.equal(Holder.new({ item: nest(1, 200) }), Holder.new({ item: nest(2, 200) }))).toBe(false);
  });

  test("uses a user's instance inside untyped data, and does not hand it null", () => {
    class Word {
      constructor(readonly text: string) {}
    }
    definst(Eq)`for Word; equal(a, b) { return a.text.toLowerCase() === b.text.toLowerCase() }`;
    const equal = (a, b) => Eq.equal(Holder.new({ item: a }), Holder.new({ item: b }));
    expect(equal(new Set([new Word("a")]), new Set([new Word("A")]))).toBe(true);
    expect(equal(new Word("a"), null)).toBe(false);

    definst(Eq)`for Word[]; equal(a, b) { return a.length === b.length }`;
    expect(equal({ words: [new Word("a")] }, { words: [new Word("b")] })).toBe(true);
  });
});

test("Hash spreads nearby values", () => {
  const points = Array.from({ length: 10_000 }, (_, index) =>
    Point.new({ x: index % 100, y: (index / 100) | 0 }),
  );
  const hashes = points.map((point) => Hash.hash(point));
  expect(new Set(hashes).size).toBe(10_000);
  expect(new Set(hashes.map((hash) => hash % 1024)).size).toBe(1024);
});

describe("Ord", () => {
  test.each([
    ["numbers", [null, -Infinity, -1, 0, 2, 10, Infinity, NaN]],
    ["strings", ["", "B", "a", "ab"]],
    ["arrays", [[], [1], [1, 0], [2]]],
    ["fields, then classes", [Point.new({ y: 9 }), Point.new({ x: 1 }), Pixel.new(), Pixel.new({ x: 1 })]],
    [
      "an optional field",
      [Line.new({ from: Point.new() }), Line.new({ from: Point.new(), to: Point.new() })],
    ],
  ])("orders %s", (_, ascending) => {
    const orders = ascending.map((a) => ascending.map((b) => Ord.compare(a, b)));
    expect(orders).toEqual(ascending.map((_, row) => ascending.map((_, column) => Math.sign(row - column))));
  });

  test("orders a derived union as it is written, and any other by value", () => {
    expect(summon(Ord)`"small" | "large"`.compare("small", "large")).toBe(1);
    const bySize = definst(Ord)`for "small" | "large"; local; derived`;
    expect(bySize.compare("small", "large")).toBe(-1);
  });

  test("has min and max", () => {
    expect([Ord.min(2, 10), Ord.max("2", "10")]).toEqual([2, "2"]);
  });

  test("refuses values of two types", () => {
    expect(() => Ord.compare(1, "1")).toThrow("cannot order number against string");
    expect(() => Ord.compare(Point.new(), Holder.new())).toThrow("cannot order Point against Holder");
  });
});
