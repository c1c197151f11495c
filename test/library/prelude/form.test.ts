import { defclass, summon } from "classy.macro";
import { codec, compiled, fromForm, Json, wire } from "classy.macro/prelude";
import { describe, expect, test } from "vitest";

enum Floor {
  Ground,
  First,
}
const Email = defclass`deriving Json via string; address: string;`;
const Seat = defclass`deriving Json; row: number; window = true;`;
const Ticket = defclass`
  deriving Json;
  name: string;
  count = 1;
  insured: boolean;
  note?: string;
  day?: Date;
  floor: Floor = Floor.Ground;
  limit: number | "none" = "none";
  extras: Set<"meal" | "bag"> = new Set();
  seats: Seat[] = [];
  spare?: Seat;
  pair?: [number, string | null];
  prices: Record<string, number> = {};
  mail?: Email;
`;

const tickets = fromForm(codec(summon(Json)`Ticket`));
const query = (text) => new URLSearchParams(`name=Ida&${text}`);
const read = (text) => tickets.decode(query(text));
const issuesOf = (schema, form) =>
  schema["~standard"].validate(form).issues?.map(({ path, message }) => `${path.join(".")}: ${message}`);

test("reads FormData, URLSearchParams and a record alike", () => {
  const form = new FormData();
  const entries = [
    ["name", "Ida"],
    ["count", "2"],
    ["extras", "meal"],
    ["extras", "bag"],
    ["seats[0].row", "7"],
  ];
  for (const [key, value] of entries) form.append(key, value);
  const record = { ...Object.fromEntries(entries), extras: ["meal", "bag"] };
  const seats = [Seat.new({ row: 7, window: false })];
  const ticket = Ticket.new({
    name: "Ida",
    count: 2,
    insured: false,
    extras: new Set(["meal", "bag"]),
    seats,
  });
  for (const each of [form, new URLSearchParams(entries), record]) {
    expect(tickets.decode(each)).toStrictEqual(ticket);
    expect(compiled(tickets).decode(each)).toStrictEqual(ticket);
  }
  expect(issuesOf(tickets, "name=Ida")[0]).toContain(
    "expected FormData, URLSearchParams or a record of strings",
  );
});

test.each([
  ["count= 2.5e1 ", { count: 25 }],
  [
    "count=&note=&day=&spare.row=&floor=&extras=",
    { count: 1, note: null, day: null, spare: null, floor: 0, extras: new Set() },
  ],
  ["name=", { name: "" }],
  ["insured=on", { insured: true }],
  ["insured=false&insured=true", { insured: true }],
  ["floor=1&limit=3", { floor: Floor.First, limit: 3 }],
  ["limit=none&note=12", { limit: "none", note: "12" }],
  ["day=2031-05-06", { day: new Date("2031-05-06") }],
  ["day=2031-05", { day: new Date("2031-05-01") }],
  ["day=2031-W01", { day: new Date("2030-12-30") }],
  ["extras[]=bag", { extras: new Set(["bag"]) }],
  [
    "seats.1.row=2&seats[0][row]=1&seats[0][window]=on",
    {
      seats: [
        { row: 1, window: true },
        { row: 2, window: false },
      ],
    },
  ],
  ["pair[0]=1&pair[1]=", { pair: [1, null] }],
  ["prices[a.b]=1&prices.20000=2", { prices: { "a.b": 1, 20000: 2 } }],
  ["mail=a@b", { mail: Email.new({ address: "a@b" }) }],
])("reads %s", (text, fields) => {
  expect(read(text)).toMatchObject(fields);
});

test("puts each issue at the key of its input, though rows are missing", () => {
  expect(
    issuesOf(
      tickets,
      new URLSearchParams(
        "count=NaN&insured=maybe&day=2031-W53&seats[2].row=1&seats[7].row=0x1&seats[9].row=",
      ),
    ),
  ).toEqual([
    "name: Ticket requires this field, but it is missing",
    "count: expected a finite number, but got NaN",
    'insured: expected a boolean, but got "maybe"',
    'day: expected an ISO 8601 date, but got "2031-W53"',
    'seats.7.row: expected a number, but got "0x1"',
    "seats.9.row: Seat requires this field, but it is missing",
  ]);
});

test("takes the codec's options", () => {
  const Step = defclass`abstract; deriving Json;`;
  const Wait = defclass`extends Step; endsAt: Date;`;
  const classes = [wire(Step, { tagKey: "kind" }), wire(Wait, { tag: 2 })];
  const options = { names: "kebab-case", unknownKeys: "refuse", classes };
  const form = { kind: "2", "ends-at": "2031-05-06T09:08", $ACTION_ID_1: "" };
  const steps = fromForm(codec(summon(Json)`Step`, { ...options, zone: "+02:00" }));
  expect(steps.decode(form)).toEqual(Wait.new({ endsAt: new Date("2031-05-06T07:08Z") }));
  expect(issuesOf(steps, { ...form, stray: "1" })).toEqual(["stray: Wait has no such field"]);
  expect(() => fromForm(codec(summon(Json)`Step`, options)).decode(form)).toThrow("the option zone");
});

test("picks the member of a union of objects by its discriminant", () => {
  type Pay = { by: "card"; last: number } | { by: "cash"; exact: boolean };
  const Sale = defclass`deriving Json; pay: Pay; ids: number | number[] = 0;`;
  const sales = fromForm(codec(summon(Json)`Sale`));
  expect(sales.decode({ "pay.by": "card", "pay.last": "12", ids: "1" })).toMatchObject({
    pay: { last: 12 },
    ids: 1,
  });
  expect(sales.decode({ "pay.by": "cash", ids: ["1", "2"] })).toMatchObject({
    pay: { exact: false },
    ids: [1, 2],
  });
});

describe("a form that no page would send", () => {
  test("cannot reach a prototype", () => {
    const ticket = read(
      "__proto__[x]=1&constructor.prototype.x=1&prices.__proto__=1&seats[0].__proto__.x=1&seats[0].row=1",
    );
    expect([{}.x, ticket.x, ticket.seats[0].x, ticket.prices]).toEqual([undefined, undefined, undefined, {}]);
  });

  test("cannot ask for a long list or a deep one", () => {
    expect(read("seats[10000].row=1").seats).toHaveLength(1);
    for (const key of ["seats", "other"])
      expect(() => read(`${key}[99999999]=1`)).toThrow(`at ${key}: expected an index of at most 10000`);
    expect(() => read(`${"a.".repeat(50_000)}a=1`)).toThrow("at a: a key may have at most 100 parts");
  });

  test.each(["name.a=1", "seats=1", "seats.a=1", "spare=1", "prices=1", "limit.a=1", "pair=1"])(
    "gets an issue for %s",
    (text) => {
      expect(issuesOf(tickets, query(text))).toEqual([
        expect.stringMatching(`^${text.split(/\W/)[0]}.*expected`),
      ]);
    },
  );

  test("gets an issue for a file, unless none was chosen", () => {
    const form = new FormData();
    form.set("name", "Ida");
    form.set("note", new File([], ""));
    expect(tickets.decode(form).note).toBeNull();
    form.set("note", new File(["x"], "x.txt"));
    expect(issuesOf(tickets, form)).toEqual(["note: expected a string, but got a value of type File"]);
  });
});
