import { defclass, definst, summon } from "classy.macro";
import { codec, Eq, Json } from "classy.macro/prelude";
import type { Arbitrary } from "fast-check";
import { describe, expect, test } from "vitest";

interface Address {
  city: string;
  since?: Date;
}

const Line = defclass`deriving Json; sku: string; @was("amount") count = 1;`;
const Gift = defclass`extends Line; note = "";`;
const Order = defclass`
  deriving Json;
  placed: Date;
  lines: Line[] = [];
  to?: Address;
  due: Date | string | Line = "soon";
  extra: unknown = null;
`;

const orders = summon(Json)`Order`;
const at = "2031-05-06T07:08:09.000Z";
const target = "draft-2020-12";
const pathsOf = (schema, data) => schema["~standard"].validate(data).issues.map(({ path }) => path.join("."));

/** A Standard Schema, as zod and valibot make them. */
const schemaOf = (validate) => ({ "~standard": { version: 1, vendor: "test", validate } });

describe("tagKey", () => {
  const { encode, decode } = codec(orders, { tagKey: "type" });
  const gift = Gift.new({ sku: "tea" });

  test("leaves no key that starts with an underscore, and loses nothing", () => {
    const extra = [gift, { type: "Gift", sku: "a plain object" }, new Set([1n]), undefined];
    for (const due of [new Date(at), at, gift]) {
      const order = Order.new({ placed: new Date(at), lines: [gift], due, extra });
      const text = JSON.stringify(encode(order));
      expect(text).not.toContain('"_');
      expect(decode(JSON.parse(text))).toStrictEqual(order);
      expect(decode(orders.encode(order))).toStrictEqual(order);
    }
  });

  test("reaches through a hand-written instance, and ends with the call", () => {
    const Bag = defclass`<T>; item: T;`;
    definst(Json)`for Bag<T>; where T: Json;
      encode(bag) { return [T.encode(bag.item)] }
      decode(data) { return Bag.new({ item: T.decode(data[0]) }) }
    `;
    const bags = codec(summon(Json)`Bag<Line>`, { tagKey: "type" });
    expect(bags.encode(Bag.new({ item: gift }))).toEqual([{ type: "Gift", sku: "tea", count: 1, note: "" }]);
    expect(() => bags.decode([{ type: "Order" }])).toThrow(
      'expected the type tag Line or Gift, but got the tag "Order"',
    );
    expect(Json.encode(gift)).toHaveProperty("__struct__", "Gift");
  });
});

describe("validate", () => {
  test("reports every issue with its path", () => {
    const data = { lines: [{ sku: 1, count: "2" }, { sku: "" }, null], to: { since: 1 }, stray: 1 };
    expect(pathsOf(codec(orders), data)).toEqual([
      "placed",
      "lines.0.sku",
      "lines.0.count",
      "lines.2",
      "to.since",
      "to.city",
    ]);
    expect(codec(orders)["~standard"].validate(1)).toEqual({
      issues: [{ message: "expected an object of class Order, but got 1", path: [] }],
    });
  });

  test("refuses unknown keys if asked to, but no earlier name, and nothing in a field of any data", () => {
    const data = {
      placed: at,
      a: 1,
      lines: [{ sku: "", amount: 2, b: 1 }],
      to: { city: "", c: 1 },
      extra: { d: 1 },
    };
    expect(pathsOf(codec(orders, { unknownKeys: "refuse" }), data)).toEqual(["lines.0.b", "to.c", "a"]);
    expect(codec(orders).decode(data)).toEqual(orders.decode(data));
  });

  test("stops at a cycle", () => {
    const extra = [];
    extra.push(extra, extra, extra);
    expect(codec(orders)["~standard"].validate({ placed: at, extra }).issues).toMatchObject([
      { message: /cyclic/ },
    ]);
  });
});

describe("a Standard Schema in a hole", () => {
  test("checks the field, with paths inside it", () => {
    const pair = schemaOf((value) =>
      value.length === 2
        ? { value }
        : { issues: [0, 1].map((key) => ({ message: "needed", path: [{ key }] })) },
    );
    const Span = defclass`deriving Json; ends: ${pair};`;
    const spans = codec(summon(Json)`Span`);
    const span = Span.new({ ends: [new Date(0), new Date(1)] });
    expect(spans.decode(spans.encode(span))).toEqual(span);
    expect(pathsOf(spans, { ends: [] })).toEqual(["ends.0", "ends.1"]);
    expect(() => spans.encode(Span.new({ ends: [] }))).toThrow("Json at ends[0]: needed");
  });

  test("may transform on reading, but not so that a stored value would change, and may not be asynchronous", () => {
    const [trimmed, slow] = [
      schemaOf((text) => ({ value: text.trim() })),
      schemaOf(async (value) => ({ value })),
    ];
    const Form = defclass`deriving Json; name: ${trimmed}; check?: ${slow};`;
    const forms = codec(summon(Json)`Form`);
    expect(forms.decode({ name: " Ada " }).name).toBe("Ada");
    expect(() => forms.encode(Form.new({ name: " Ada " }))).toThrow("would change the value");
    expect(() => forms["~standard"].validate({ name: "", check: 1 })).toThrow("asynchronous");
  });
});

describe("a mistake in the program", () => {
  test("in the arguments is named", () => {
    expect(() => codec(Order)).toThrow("codec takes an instance of Json");
    expect(() => codec(summon(Eq)`number`)).toThrow("codec takes an instance of Json");
    expect(() => codec(orders, { tag: "type" })).toThrow("no option tag");
    expect(() => codec(orders, { unknownKeys: "keep" })).toThrow('must be "drop" or "refuse"');
    expect(() => codec(orders, { tagKey: "" })).toThrow('tagKey cannot be ""');
    expect(() => codec(orders, { tagKey: "note" })).toThrow(
      "the field note of Gift has the name of the tagKey",
    );
  });

  test("is a field that would pass unchecked, however deep", () => {
    const Deep = defclass`deriving Json; item: { list: Arbitrary<number>[] };`;
    const Top = defclass`deriving Json; deep: Map<string, Deep>;`;
    expect(() => codec(summon(Json)`Top[]`)).toThrow(
      /field item of Deep .* Arbitrary<number> cannot be followed/,
    );
    const Vague = defclass`deriving Json; list = [];`;
    expect(() => codec(summon(Json)`Vague`)).toThrow("field list of Vague would not be checked");
  });

  test("is a type argument that cannot be followed, though unknown is fine", () => {
    const Box = defclass`<T>; deriving Json; item: T;`;
    const Open = defclass`deriving Json; box: Box<unknown>;`;
    const Blind = defclass`deriving Json; box: Box<Arbitrary<number>>;`;
    codec(summon(Json)`Open`);
    expect(() => codec(summon(Json)`Blind`)).toThrow("cannot be followed");
  });

  test("in a subclass that loads later is thrown by validate, and is no issue", () => {
    const Base = defclass`deriving Json;`;
    const { validate } = codec(summon(Json)`Base[]`)["~standard"];
    const Later = defclass`extends ${(() => Base)()}; item: Arbitrary<number>;`;
    expect(() => validate([Later.new({ item: 1 })])).toThrow("field item of Later");
  });
});

// The host tests run these schemas through Ajv.
describe("jsonSchema", () => {
  test("spells out the root, and tells what is read from what is written", () => {
    const Tag = defclass`deriving Json; was "Label"; text: string; size: "s" | "l" = "s";`;
    const { input, output } = codec(summon(Json)`Tag`, { tagKey: "type" })["~standard"].jsonSchema;
    expect(input({ target })).toEqual({
      $schema: "https://json-schema.org/draft/2020-12/schema",
      type: "object",
      properties: { type: { enum: ["Tag", "Label"] }, text: { type: "string" }, size: { enum: ["s", "l"] } },
      required: ["text"],
    });
    expect(output({ target }).required).toEqual(["type", "text", "size"]);
    expect(() => input({ target: "draft-04" })).toThrow("the target must be");
  });

  test("defines an object type with no name only if it contains itself, and an interface once", () => {
    type List = { rest: List } | null;
    const Page = defclass`deriving Json; list: List; size: { wide: boolean }; from: Address; to: Address;`;
    const { properties, $defs } = codec(summon(Json)`Page`)["~standard"].jsonSchema.input({ target });
    expect(Object.keys($defs)).toEqual(["_rest_", "Address"]);
    expect($defs._rest_.properties.rest).toEqual(properties.list);
    expect(properties.size.required).toEqual(["wide"]);
  });

  test("asks for that of a hand-written instance", () => {
    class Colour {}
    definst(Json)`for Colour; encode() { return "" } decode() { return new Colour() }`;
    const { input } = codec(summon(Json)`Colour[]`)["~standard"].jsonSchema;
    expect(() => input({ target })).toThrow("the JSON Schema of Colour cannot be derived");
    const libraryOptions = { schemas: { Colour: { type: "string" } } };
    expect(input({ target, libraryOptions }).items).toEqual({ type: "string" });
  });

  test("refuses a type that grows without end, which can still be decoded", () => {
    const Nest = defclass`<T>; deriving Json; item: T; next?: Nest<T[]>;`;
    const nests = codec(summon(Json)`Nest<string>`);
    expect(nests.decode({ item: "", next: { item: [""] } }).next.item).toEqual([""]);
    expect(() => nests["~standard"].jsonSchema.input({ target })).toThrow("grow as it recurs");
  });
});
