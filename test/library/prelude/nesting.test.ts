import { defclass, summon } from "classy.macro";
import { Eq, Hash, Json, Ord, Show } from "classy.macro/prelude";
import { describe, expect, test } from "vitest";

const Link = defclass`deriving Ord, Hash, Show, Json; next: Link | null = null;`;
const Loose = defclass`deriving Ord, Hash, Show, Json; next;`;

const wrappers = {
  "typed classes": (next) => Link.new({ next }),
  "untyped classes": (next) => Loose.new({ next }),
  arrays: (next) => [next],
  objects: (next) => ({ next }),
  sets: (next) => new Set([next]),
  maps: (next) => new Map([["next", next]]),
};

const operations = {
  equal: (make) => Eq.equal(make(), make()),
  compare: (make) => Ord.compare(make(), make()),
  hash: (make) => Hash.hash(make()),
  show: (make) => Show.show(make()),
  encode: (make) => Json.encode(make()),
};

function nest(wrap, depth) {
  let value = null;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

describe.each(Object.entries(operations))("%s", (_, operation) => {
  test.each(Object.entries(wrappers))("takes %s 1000 deep, and refuses more", (_, wrap) => {
    for (const depth of [1001, 100_000]) {
      expect(() => operation(() => nest(wrap, depth))).toThrow("nested more than 1000 levels deep");
    }
    expect(operation(() => nest(wrap, 1000))).toBeDefined();
  });

  test.each([1, 2, 7, 300])("refuses a cycle of length %i", (length) => {
    const ring = () => {
      const last = Loose.new();
      let first = last;
      for (let count = 1; count < length; count++) first = Loose.new({ next: [first] });
      last.next = new Set([first]);
      return first;
    };
    expect(() => operation(ring)).toThrow(/cyclic/);
  });

  test("refuses plain data with many ways round", () => {
    const knot = () => {
      const items = [];
      items.push(items, { items }, items);
      return items;
    };
    expect(() => operation(knot)).toThrow("cyclic");
  });

  test("notices a cycle long before the limit", () => {
    let reads = 0;
    const ring = () => {
      const value = {
        get next() {
          reads++;
          return value;
        },
      };
      return Loose.new({ next: value });
    };
    expect(() => operation(ring)).toThrow("contains itself");
    expect(reads).toBeLessThan(50);
  });

  test("does not take a shared value for a cycle", () => {
    const shared = () => {
      const leaf = [[1]];
      return nest((next) => Loose.new({ next: [leaf, next, leaf] }), 40);
    };
    expect(operation(shared)).toBeDefined();
  });
});

describe("decode", () => {
  test.each(Object.entries(wrappers))("reads back %s at the limit", (_, wrap) => {
    const value = Loose.new({ next: nest(wrap, 999) });
    const text = JSON.stringify(Json.encode(value));
    expect(Eq.equal(summon(Json)`Loose`.decode(JSON.parse(text)), value)).toBe(true);
  });

  test.each([
    ["classes", '{"__struct__":"Loose","next":', "}"],
    ["arrays", "[", "]"],
    ["objects", '{"a":', "}"],
    ["marks", '{"__type__":"Set","value":[', "]}"],
  ])("refuses %s nested without end, in a short message", (_, opening, closing) => {
    const data = { next: JSON.parse(`${opening.repeat(100_000)}null${closing.repeat(100_000)}`) };
    expect(() => summon(Json)`Loose`.decode(data)).toThrow(/^Json at next.{0,200}nested more than 1000/);
  });

  test.each(["Link", "Link | null", "Set"])("refuses an endless chain of bare %s marks", (name) => {
    const next = nest((value) => ({ __type__: name, value }), 100_000);
    expect(() => summon(Json)`Link`.decode({ next })).toThrow(/^Json at next: expected/);
    expect(() => summon(Json)`Loose`.decode({ next })).toThrow(/^Json at next: expected/);
  });

  test("refuses cyclic data", () => {
    const data = { __struct__: "Link", next: null };
    data.next = data;
    expect(() => summon(Json)`Link`.decode(data)).toThrow("cyclic");
  });
});
