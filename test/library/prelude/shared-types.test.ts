import { defclass, definst, deftype, deftypeclass, summon } from "classy.macro";
import { codec, Eq, Json, Monoid, Ord } from "classy.macro/prelude";
import { describe, expect, test } from "vitest";

const DAY = "2031-07-08T00:00:00.000Z";
const schemaOf = (instance) => codec(instance)["~standard"].jsonSchema.input({ target: "draft-2020-12" });

describe("part of a class", () => {
  const Base = defclass`<T>; item: T; made = new Date(0);`;
  const Node = defclass`
    extends Base<Date>;
    deriving ${Json};
    id: string;
    parent?: Node["id"];
    edit?: Partial<Node>;
  `;

  test("has inherited fields, type arguments and the types of defaults", () => {
    const json = summon(Json)`Pick<Node, "item" | "made" | "parent">`;
    const date = new Date(DAY);
    expect(json.decode({ item: DAY, made: DAY, parent: null })).toEqual({
      item: date,
      made: date,
      parent: null,
    });
    expect(() => json.decode({ item: DAY, made: DAY, parent: 1 })).toThrow("parent");
    expect(() => json.decode({ item: DAY, parent: null })).toThrow("made");
  });

  test("may hold itself, also in a JSON Schema", () => {
    expect(() => summon(Json)`Node`.decode({ item: DAY, id: "a", edit: { edit: { id: 1 } } })).toThrow(
      "edit.edit.id",
    );
    expect(JSON.stringify(schemaOf(summon(Json)`Node`))).toContain("$ref");
  });

  test("with a default that does not show its type is refused by a codec", () => {
    const Bag = defclass`size = 1; tags = [];`;
    expect(() => codec(summon(Json)`Partial<Bag>`)).toThrow("Bag.tags, which has no annotation");
    expect(codec(summon(Json)`Omit<Bag, "tags">`).decode({ size: 2 })).toEqual({ size: 2 });
  });
});

describe("a template literal type", () => {
  type Slot = `${"am" | "pm"}.${number}`;

  test("is named in errors and has a pattern", () => {
    expect(() => summon(Json)`Slot`.decode("am")).toThrow("of the form `am.${number}` | `pm.${number}`");
    const pattern = new RegExp(schemaOf(summon(Json)`Slot`).pattern);
    expect(["pm.3", "pm3", "xam.3"].map((text) => pattern.test(text))).toEqual([true, false, false]);
  });

  test("may be a key, and is a string to other type classes", () => {
    const json = summon(Json)`Record<Slot, Date>`;
    expect(json.decode({ "am.1": DAY })).toEqual({ "am.1": new Date(DAY) });
    expect(() => json.decode({ noon: DAY })).toThrow("noon");
    expect(summon(Ord)`Slot`.compare("am.9", "pm.1")).toBe(-1);
  });
});

describe("a deftype", () => {
  const Cents = deftype`number`;
  const Span = deftype`{ from: Date }`;
  const Size = deftypeclass`lawless; abstract size(value: T): number;`;
  definst(Size)`for number; size(value) { return value }`;

  test("stands after via, and in the field that via reads", () => {
    const Price = defclass`deriving ${Size} via ${Cents}; cents: ${Cents};`;
    expect(Size.size(Price.new({ cents: 5 }))).toBe(5);
  });

  test("of an object type cannot stand after for", () => {
    expect(() => definst(Size)`for ${Span}; size() { return 0 }`).toThrow(
      "No value can show that it has the type Span",
    );
  });

  test("has no instance where what it stands for has none", () => {
    const Flags = deftype`boolean[]`;
    expect(() => summon(Size)`${Flags}`).toThrow("no Size for Array<boolean>");
  });

  test("serves the type classes that make values, and those that compare them", () => {
    const Words = deftype`string[]`;
    const Note = defclass`deriving ${Monoid}, ${Eq}; words: ${Words};`;
    expect(Eq.equal(summon(Monoid)`Note`.empty(), Note.new({ words: [] }))).toBe(true);
  });
});

test("a type that names itself with ever larger arguments still compiles and is checked", () => {
  interface Growing<T> {
    part: { item: T; next?: Growing<T[]>["part"] };
  }
  const json = summon(Json)`Growing<number>["part"]`;
  expect(json.decode({ item: 1, next: { item: [2] } })).toEqual({ item: 1, next: { item: [2] } });
  expect(() => json.decode({ item: 1, next: { item: 2 } })).toThrow("next.item");
});
