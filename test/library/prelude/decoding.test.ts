// What a decoder at the edge of a server must get right.
import { defclass, definst, summon } from "classy.macro";
import { codec, Json, Show } from "classy.macro/prelude";
import { afterEach, describe, expect, test, vi } from "vitest";

const at = "2031-05-06T07:08:09.000Z";
const issuesOf = (schema, data) =>
  schema["~standard"].validate(data).issues?.map(({ path, message }) => `${path.join(".")}: ${message}`);

function nest(wrap, depth, leaf) {
  let value = leaf;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

describe("dates", () => {
  const dates = summon(Json)`Date`;
  const RealDate = Date;
  afterEach(() => (globalThis.Date = RealDate));

  test.each([
    ["2031-05-06 07:08:09Z", at],
    ["2031-05-06t07:08:09z", at],
    ["2031-05-06T09:38:09+0230", at],
    ["2031-05-06T06:08:09-01", at],
    ["20310506T070809Z", at],
    ["2031-05-06T07:08:09,123456Z", "2031-05-06T07:08:09.123Z"],
    ["2031-05-06T07Z", "2031-05-06T07:00:00.000Z"],
    ["2031-05-06T24:00:00Z", "2031-05-07T00:00:00.000Z"],
    ["1998-12-31T15:59:60-08:00", "1999-01-01T00:00:00.000Z"],
    ["0004-02-29", "0004-02-29T00:00:00.000Z"],
  ])("may be spelt %s", (text, written) => {
    expect(dates.decode(text).toISOString()).toBe(written);
  });

  test.each([
    "0002-14-03",
    "0011-02-00",
    "0001-02-29",
    "-000000-03-04",
    "20310506",
    "2031-0506T07Z",
    "2031-05-06T25:00Z",
    "2031-05-06T07:59:60Z",
    "2031-05-06T07:08+24:00",
    "+275760-09-14",
  ])("are not read from %s", (text) => {
    expect(() => dates.decode(text)).toThrow(/expected an ISO 8601 date, but got "[^"]*"$/);
  });

  test("with no zone are refused, with the way out", () => {
    expect(() => dates.decode("2031-05-06 07:08:09")).toThrow(/It has no zone.*the option zone/);
  });

  test("are known by what they are, whoever has replaced the constructor", () => {
    globalThis.Date = class Frozen extends Date {};
    const Stamp = defclass`deriving Json; made = new Date(); extra: unknown = null;`;
    const stamps = codec(summon(Json)`Stamp`);
    const stamp = Stamp.new({ made: new Date(at), extra: new Date(at) });
    expect(stamps.encode(stamp)).toMatchObject({ made: at, extra: { __type__: "Date", value: at } });
    expect(stamps.decode(stamps.encode(stamp))).toEqual(stamp);
  });
});

describe("a union", () => {
  type Parcel = { id: string } | { id: string; sent: Date };
  type Move = { kind: "step"; by: number } | { kind: "turn" | "spin"; angle: number };
  const Person = defclass`deriving Json; name: string;`;
  const Form = defclass`
    deriving Json;
    parcel?: Parcel;
    move?: Move;
    reach?: { mail: string } | { fax: string };
    keys?: string[] | boolean[];
    owner?: number | Person | Person[];
    table?: { since: Date } | Record<string, string>;
  `;
  const forms = summon(Json)`Form`;

  test("takes the member that lists most of the keys, and keeps apart a value of the other", () => {
    expect(forms.decode({ parcel: { id: "", sent: at } }).parcel.sent).toEqual(new Date(at));
    for (const sent of [at, new Date(at), "soon"]) {
      const form = Form.new({ parcel: { id: "", sent } });
      expect(forms.decode(forms.encode(form))).toStrictEqual(form);
    }
  });

  test("does not let a record pass a member before it", () => {
    const form = Form.new({ table: { since: new Date(at), note: "x" } });
    expect(forms.decode(forms.encode(form))).toStrictEqual(form);
  });

  test("reads an object with no tag as its only class", () => {
    expect(forms.decode({ owner: { name: "Ida" } }).owner).toEqual(Person.new({ name: "Ida" }));
    expect(() => summon(Json)`Person | Form`.decode({ name: "Ida" })).toThrow("expected Person | Form");
  });

  test("tells two uses of one generic class apart", () => {
    const Box = defclass`<T>; deriving Json; item: T;`;
    const boxes = summon(Json)`Box<Date> | Box<string>`;
    for (const item of [at, "x", new Date(at)])
      expect(boxes.decode(boxes.encode(Box.new({ item })))).toEqual(Box.new({ item }));
  });

  test.each([
    [{ reach: { fax: 1 } }, "at reach.fax: expected a string, but got 1"],
    [{ keys: [true, false, 0] }, "at keys[2]: expected a boolean, but got 0"],
    [{ move: { kind: "trun" } }, 'at move: expected the kind "step" or "turn" or "spin", but got "trun"'],
    [{ move: { kind: "spin", by: 1 } }, "at move.angle: { kind, angle } requires this field"],
  ])("blames the member that was meant in %j", (data, message) => {
    expect(() => forms.decode(data)).toThrow(message);
  });

  test("finds a discriminant by lookup", () => {
    type Key = { is: 1 } | { is: 2 } | { is: 3 } | { is: 4 } | { is: 5 } | { is: 6 } | { is: 7 } | { is: 8 };
    const Press = defclass`deriving Json; key: Key;`;
    let reads = 0;
    const key = Object.defineProperty({}, "is", { enumerable: true, get: () => (reads++, 8) });
    expect(summon(Json)`Press`.decode({ key }).key).toEqual({ is: 8 });
    expect(reads).toBe(2);
  });
});

describe("the work", () => {
  type Query = { all: Query[] } | { not: Query } | { is: string };
  type Plain = { not?: Plain; is?: string };
  type Late = { not?: Plain; is: number } | { not?: Late; is: string };
  const Search = defclass`deriving Json; query?: Query; late?: Late;`;
  const searches = codec(summon(Json)`Search`);

  test.each([
    ["a wrong leaf", "query", (not) => ({ not }), 1],
    ["members that lose late", "late", (not) => ({ not, is: "" }), "x"],
  ])("does not grow with the depth above %s", (_, field, wrap, item) => {
    const readsAt = (depth) => {
      let reads = 0;
      const leaf = Object.defineProperty({}, "is", { enumerable: true, get: () => (reads++, item) });
      searches["~standard"].validate({ [field]: nest(wrap, depth, leaf) });
      return reads;
    };
    expect(readsAt(200)).toBe(readsAt(20));
  });

  test("reaches the limit through a union, and leaves nothing behind", () => {
    const query = (depth) => nest((not) => ({ not }), depth - 2, { is: "" });
    const search = searches.decode({ query: query(1000) });
    expect(JSON.stringify(searches.encode(search).query)).toBe(JSON.stringify(query(1000)));
    expect(() => searches.decode({ query: query(1001) })).toThrow("nested more than 1000 levels");
    expect(issuesOf(searches, { query: { is: 1 } })).toEqual(["query.is: expected a string, but got 1"]);
  });

  test("makes no Error for an issue or for a member that loses", () => {
    const data = { query: { all: Array.from({ length: 50 }, () => ({ is: 1 })) } };
    // Each JsonError calls this as it is made.
    const spy = vi.spyOn(Object, "setPrototypeOf");
    expect(issuesOf(searches, data)).toHaveLength(50);
    expect(() => searches.decode(data)).toThrow();
    expect(spy.mock.calls.filter(([made]) => made instanceof Error)).toHaveLength(1);
    spy.mockRestore();
  });

  test("ends at maxIssues, and the last issue says so", () => {
    const numbers = summon(Json)`number[][]`;
    const few = codec(numbers, { maxIssues: 2 });
    expect(issuesOf(few, [[""], [1, ""]])).toEqual([
      '0.0: expected a number, but got ""',
      '1.1: expected a number, but got ""',
    ]);
    expect(issuesOf(few, [[""], [1, "", ""]])[1]).toMatch(/^1.1: .*more issues: maxIssues is 2/);
    expect(issuesOf(codec(numbers), Array(40).fill(Array(40).fill("")))).toHaveLength(1000);
  });

  test("goes on through an instance of your own, with every issue and its whole path", () => {
    const Pair = defclass`<T>; items: T[];`;
    const listOf = (item) => summon(Json)`${item}[]`;
    definst(Json)`for Pair<T>; where T: Json;
      encode(pair) { return listOf(T).encode(pair.items) }
      decode(data) { return Pair.new({ items: listOf(T).decode(data) }) }
    `;
    const paths = issuesOf(codec(summon(Json)`Pair<number>[]`), [[1, "a", "b"], ["c"]]);
    expect(paths.map((issue) => issue.split(":")[0])).toEqual(["0.1", "0.2", "1.0"]);
  });
});

describe("a class that has become a family", () => {
  const Payment = defclass`abstract; deriving Json;`;
  const Transfer = defclass`
    abstract; extends Payment; was "Wire";
    @upgrade split(data) { return data.iban ? { ...data, __struct__: "Sepa" } : data }
  `;
  const Sepa = defclass`extends Transfer; iban: string;`;
  const sepa = Sepa.new({ iban: "DE1" });

  test.each(["Transfer", "Wire"])("opens data with the tag %s, wherever it is", (tag) => {
    const data = { __struct__: tag, iban: "DE1" };
    for (const json of [summon(Json)`Transfer`, summon(Json)`Payment`, summon(Json)`Payment | string`])
      expect(json.decode(data)).toEqual(sepa);
    expect(summon(Json)`Array`.decode([data])).toEqual([sepa]);
  });

  test("opens data with no tag, and refuses what the upgrade leaves abstract", () => {
    expect(summon(Json)`Transfer`.decode({ iban: "DE1" })).toEqual(sepa);
    expect(() => summon(Json)`Payment`.decode({ __struct__: "Wire" })).toThrow(
      'tag Sepa, but got the tag "Wire"',
    );
  });
});

describe("a field", () => {
  const schemaOf = (validate) => ({ "~standard": { version: 1, vendor: "test", validate } });

  test("that is optional may be of any data", () => {
    const Ping = defclass`deriving Json; body?: unknown; more?: any;`;
    expect(codec(summon(Json)`Ping`).decode({ body: [1] })).toEqual(Ping.new({ body: [1] }));
  });

  test("whose schema has a default, or is optional, may be missing", () => {
    const [role, any, text] = [
      schemaOf((value = "guest") => ({ value })),
      schemaOf((value) => ({ value })),
      schemaOf((value) => (value ? { value } : { issues: [{ message: "no text" }] })),
    ];
    const Login = defclass`deriving Json; role: ${role}; nick: ${any}; name: ${text}; more: { role: ${role}; nick: ${any} };`;
    const logins = codec(summon(Json)`Login`);
    const login = logins.decode({ name: "a", more: {} });
    expect(login).toStrictEqual({
      __struct__: "Login",
      role: "guest",
      nick: undefined,
      name: "a",
      more: { role: "guest" },
    });
    expect(logins.decode(logins.encode(login))).toStrictEqual(login);
    expect(issuesOf(logins, { more: {} })).toEqual(["name: Login requires this field, but it is missing"]);
  });

  test("that cannot be followed is named as such, though it is optional", () => {
    const Page = defclass`deriving Json; body?: Intl.Locale;`;
    expect(() => codec(summon(Json)`Page`)).toThrow("Intl.Locale cannot be followed");
  });

  test("that Json skips is neither written nor read, and needs a default", () => {
    const Draft = defclass`deriving Json; text: string; @skip(Json) dirty = false;`;
    const drafts = summon(Json)`Draft`;
    expect(drafts.encode(Draft.new({ text: "", dirty: true }))).toEqual({ __struct__: "Draft", text: "" });
    expect(drafts.decode({ text: "", dirty: true }).dirty).toBe(false);
  });

  test("that Show skips is never quoted", () => {
    const Card = defclass`deriving Json, Show; @skip(Show) pin: { digits: number[] }; name: string;`;
    const cards = codec(summon(Json)`Card`);
    const fields = { pin: { digits: ["4711"] }, name: 1 };
    expect(issuesOf(cards, fields)).toEqual([
      "pin.digits.0: expected a number",
      "name: expected a string, but got 1",
    ]);
    expect(() => cards.encode(Card.new(fields))).toThrow(/expected a number$/);
  });
});

describe("a @check", () => {
  const Span = defclass`
    deriving Json; from: Date; to: Date;
    @check ordered(this) { return this.from <= this.to || { path: ["to"], message: "is too early" } }
  `;
  const Shift = defclass`
    extends Span; staff = 1;
    @check staffed(this) { return this.staff > 0 }
    @check counted(this) { if (this.staff > 9) throw new Error("lost count") }
  `;
  const spans = codec(summon(Json)`Span[]`);
  const backwards = { from: at, to: "2030-01-01" };

  test("runs on decoded values, an ancestor's first, and only once every field is valid", () => {
    const data = [{ __struct__: "Shift", ...backwards, staff: 0 }, { ...backwards, to: 1 }, backwards];
    expect(issuesOf(spans, data)).toEqual([
      "0.to: is too early",
      "0: fails the check staffed",
      "1.to: expected an ISO 8601 date, but got 1",
      "2.to: is too early",
    ]);
    expect(() => spans.decode([backwards])).toThrow("Json at [0].to: is too early");
    const [from, to] = [new Date(at), new Date(at)];
    expect(spans.decode([{ __struct__: "Shift", from: at, to: at }])).toEqual([Shift.new({ from, to })]);
  });

  test("gives a place to what it throws", () => {
    expect(issuesOf(spans, [{ __struct__: "Shift", from: at, to: at, staff: 10 }])).toEqual([
      "0: lost count",
    ]);
  });
});

describe("a message", () => {
  const Node = defclass`abstract; deriving Json;`;
  const Twig = defclass`extends Node; notes: Record<string, number> = {};`;
  const nodes = codec(summon(Json)`Node`, { tagKey: "op" });

  test.each([
    [{ op: 3 }, "expected the op tag Twig, but got the tag 3"],
    [{}, "expected the op tag Twig, but got an object with no tag"],
    [
      new (class Row {
        op = "Twig";
      })(),
      "but got a value of type Row",
    ],
    [{ op: "Twig", notes: { classyType: "x" } }, "notes.classyType: this key is reserved"],
  ])("says what is wrong with %j", (data, message) => {
    expect(issuesOf(nodes, data)[0]).toContain(message);
  });

  test("is not needed where the data is right", () => {
    expect(nodes.decode({ op: "Twig", notes: { value: 1 } })).toEqual(Twig.new({ notes: { value: 1 } }));
  });

  test("cuts a long tag", () => {
    const value = { __struct__: "x".repeat(5000) };
    for (const encode of [nodes.encode, summon(Json)`Array`.encode, Json.encode])
      for (const each of [value, [value]]) expect(() => encode(each)).toThrow(/^.{0,300}$/);
    const Figure = defclass`area(this) { return 0 }`;
    for (const run of [Show.show, Figure.dispatch.area]) expect(() => run(value)).toThrow(/^.{200,400}$/);
  });
});
