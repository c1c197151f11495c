import { defclass, definst, deftypeclass, summon } from "classy.macro";
import { Eq, Hash, Monoid, Ord, Show } from "classy.macro/prelude";
import { checkLaws } from "classy.macro/testing";
import { describe, expect, test } from "vitest";

enum Size {
  Small = 2,
  Large = 1,
}
enum Flags {
  Read = 1 << 0,
  Write = 1 << 1,
}
type Data = string | Data[];
type Figure = { kind: "square"; side: number } | { kind: "dot" };
interface Tree<T> {
  value: T;
  children: Tree<T>[];
  label?: string;
}
interface Named {
  name: string;
}

definst(Show)`for ${Size}; derived`;
definst(Ord)`for ${Size}; derived`;
const Pet = defclass`deriving Ord, Hash, Show; name = "";`;

describe("the prelude", () => {
  const Parcel = defclass`deriving Ord, Hash, Show; box: { size: Size; count: number }; row: [number, ...Size[]];`;
  const parcel = (size, extra = {}) => Parcel.new({ box: { size, count: 1, ...extra }, row: [1, size] });

  test("takes each part's instance from its declared type", () => {
    expect(Show.show(parcel(Size.Large))).toBe("Parcel { box: { size: Large, count: 1 }, row: [1, Large] }");
    expect(Ord.compare(parcel(Size.Small), parcel(Size.Large))).toBe(-1);
  });

  test("counts the keys that an object type does not list", () => {
    const [marked, plain] = [parcel(Size.Small, { on: new Date(0) }), parcel(Size.Small)];
    expect([Eq.equal(marked, plain), Eq.equal(plain, marked)]).toEqual([false, false]);
    expect(Eq.equal(marked, structuredClone(marked))).toBe(true);
    expect(Hash.hash(marked)).toBe(Hash.hash(structuredClone(marked)));
  });

  test("leaves a class's value to its own instance where an interface describes it", () => {
    const Owner = defclass`deriving Eq, Show; pet: Named; meta: object = {};`;
    const owner = Owner.new({ pet: Pet.new({ name: "Rex" }), meta: [7] });
    expect(Show.show(owner)).toBe('Owner { pet: Pet { name: "Rex" }, meta: [7] }');
    expect(Eq.equal(owner, structuredClone(owner))).toBe(true);
    expect(Eq.equal(owner, { ...owner, pet: { name: "Rex" } })).toBe(false);
  });

  test("takes flags that are combined", () => {
    const File = defclass`deriving Ord, Show; mode: Flags;`;
    const [both, read] = [File.new({ mode: Flags.Read | Flags.Write }), File.new({ mode: Flags.Read })];
    expect([Show.show(both), Ord.compare(both, read), Eq.equal(both, read)]).toEqual([
      "File { mode: 3 }",
      1,
      false,
    ]);
  });

  test("makes values of a type that only an alias or a parent's argument tells", () => {
    type Words = string[];
    const Box = defclass`<T>; deriving Monoid; item: T;`;
    const Notes = defclass`extends Box<Words>;`;
    expect(summon(Monoid)`Notes`.empty()).toEqual(Notes.new({ item: [] }));
  });

  test("takes a tuple with a comma after its last item", () => {
    expect(summon(Show)`[number, string,]`.show([1, "a"])).toBe('[1, "a"]');
  });
});

test("a type class with no instance for a described type goes by value", () => {
  type Id = string | number;
  const Count = deftypeclass`
    lawless;
    abstract count(value: T): number;
    @derive product({ fields }) {
      return { count: (value) => fields.reduce((sum, field) => sum + field.instance.count(value[field.name]), 0) };
    }
  `;
  definst(Count)`for string; count(text) { return text.length }`;
  definst(Count)`for Record<K, V>; count(record) { return Object.keys(record).length }`;
  const Entry = defclass`deriving Count; id: Id; who: Named;`;
  expect(Count.count(Entry.new({ id: "abc", who: { name: "" } }))).toBe(4);
  expect(() => Count.count(Entry.new({ id: 1, who: { name: "" } }))).toThrow("no Count for number");
});

describe("laws", () => {
  const small = {
    "~standard": { validate: (value) => (value === 1 || value === 2 ? { value } : { issues: [] }) },
  };
  const Sample = defclass`
    deriving Ord, Hash;
    tree: Tree<Pet>;
    data: Data;
    figure: Figure;
    row: [string, Size?, ...Date[]];
    ends: [...boolean[], string];
    keyed: Record<"a" | "b", bigint>;
    checked: ${small};
  `;

  test("of the prelude hold", async () => {
    const report = await checkLaws([summon(Ord)`Sample`, summon(Hash)`Sample`], { runs: 30, seed: 1 });
    expect(report.passed).toBeGreaterThan(5);
  });

  test("get values of the declared types", async () => {
    const seen = [];
    const Watch = deftypeclass`watch(value: T) { seen.push(value) } @law watched(value: T) { this.watch(value) }`;
    definst(Watch)`for Sample`;
    await checkLaws(Watch, { runs: 60, seed: 1 });
    const variety = (read) => [...new Set(seen.map(read))].sort();
    expect(variety(({ figure }) => Object.keys(figure).join())).toEqual(["kind", "kind,side"]);
    expect(variety(({ tree }) => `${Pet.is(tree.value)} ${"label" in tree}`)).toEqual([
      "true false",
      "true true",
    ]);
    expect(variety(({ data }) => typeof data)).toEqual(["object", "string"]);
    expect(variety(({ row }) => Math.min(row.length, 3))).toEqual([1, 2, 3]);
    expect(variety(({ ends }) => typeof ends.at(-1))).toEqual(["string"]);
    expect(variety(({ keyed }) => typeof keyed.a + typeof keyed.b)).toEqual(["bigintbigint"]);
    expect(variety(({ checked }) => checked)).toEqual([1, 2]);
  });
});

describe("Eq gives one answer in both orders", () => {
  const Visit = defclass`
    deriving Eq;
    when = new Date(0) as Date;
    list: string[] = [];
    set: Set<number> = new Set();
    map: Map<string, number> = new Map();
    record: Record<string, number> = {};
    pet: Pet = Pet.new();
    either: Date | number = 0;
    named: Named = { name: "" };
    figure: Figure = { kind: "dot" };
  `;
  const visit = Visit.new();

  test.each(Object.keys(visit).slice(1))("when %s holds something else", (name) => {
    for (const other of [undefined, null, "", 7, [1], { size: 0, length: 0 }, { __struct__: "Other" }]) {
      const stale = { ...visit, [name]: other };
      expect([Eq.equal(visit, stale), Eq.equal(stale, visit)]).toEqual([false, false]);
    }
  });

  /** As MobX does with a class and Valtio with a plain object, it has a map's methods but not its prototype. */
  const posing = (prototype, map) =>
    Object.assign(Object.create(prototype), {
      [Symbol.toStringTag]: "Map",
      size: map.size,
      ...Object.fromEntries(
        ["has", "get", "keys", "values", Symbol.iterator].map((key) => [key, map[key].bind(map)]),
      ),
    });

  test.each([
    ["a class", class Observable {}.prototype],
    ["a plain object", Object.prototype],
  ])("for %s that poses as a Map", (_, prototype) => {
    const Holder = defclass`deriving Eq; item;`;
    const map = new Map([["a", 1]]);
    const pairs = [
      [map, true],
      [new Map([["a", 2]]), false],
      [{ a: 1 }, false],
    ];
    for (const wrap of [(item) => item, (item) => Holder.new({ item })]) {
      const observed = wrap(posing(prototype, map));
      for (const [other, answer] of pairs)
        expect([Eq.equal(observed, wrap(other)), Eq.equal(wrap(other), observed)]).toEqual([answer, answer]);
    }
    expect(Hash.hash(posing(prototype, map))).toBe(Hash.hash(map));
  });
});
