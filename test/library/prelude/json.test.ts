import { defclass, definst, summon } from "classy.macro";
import { Json, JsonError } from "classy.macro/prelude";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

type Mode = "fast" | number;

const Note = defclass`
  deriving Json;
  at: Date;
  text = "";
  stars = [1];
  seen = new Date(0);
  tags: Set<string> = new Set();
  replies: Note[] = [];
  parent?: Note;
`;
const Alert = defclass`extends Note; level: "low" | "high" = "low";`;
const Account = defclass`deriving Json; admin = false; toString = "plain";`;
const Loose = defclass`deriving Json; item; mode: Mode = "fast";`;
const Email = defclass`deriving Json via string; address = "";`;

const notes = summon(Json)`Note`;
const loose = summon(Json)`Loose`;
const at = "2031-05-06T07:08:09.000Z";
const throughText = (data) => JSON.parse(JSON.stringify(data));

function errorOf(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(JsonError);
    return error;
  }
  throw new Error("It was accepted");
}

describe("encode", () => {
  test("gives an object with the same keys", () => {
    expect(JSON.stringify(notes.encode(Alert.new({ at: new Date(at), tags: new Set(["a"]) })))).toBe(
      `{"__struct__":"Alert","at":"${at}","text":"","stars":[1],"seen":"1970-01-01T00:00:00.000Z",` +
        '"tags":["a"],"replies":[],"parent":null,"level":"low"}',
    );
  });

  test("marks a value only where its data would be mistaken", () => {
    expect(summon(Json)`Array<Date | string | null>`.encode([at, new Date(at), null])).toEqual([
      at,
      { __type__: "Date", value: at },
      null,
    ]);
    expect(summon(Json)`Date | null`.encode(new Date(at))).toBe(at);
    expect(summon(Json)`[Date, bigint, number]`.encode([new Date(at), 2n, NaN])).toEqual([at, "2", "NaN"]);
  });

  test("by value gives what the typed instance reads", () => {
    const value = [new Date(at), at];
    expect(summon(Json)`Array<Date | string>`.decode(Json.encode(value))).toEqual(value);
    const map = new Map([[1n, new Set([Email.new({ address: "a" })])]]);
    expect(summon(Json)`Map<bigint, Set<Email>>`.decode(throughText(Json.encode(map)))).toEqual(map);
  });

  test.each([
    [{ at: new Date(NaN) }, "Json at at: an invalid Date cannot be encoded"],
    [{ tags: new Set([1]) }, "Json at tags[0]: expected a string, but got 1"],
    [{ text: null }, "Json at text: expected string, but got null. The field has the type of its default"],
    [
      { parent: Account.new() },
      'Json at parent: expected the __struct__ tag Note or Alert, but got the tag "Account"',
    ],
  ])("refuses what could not be read back: %o", (fields, message) => {
    expect(() => notes.encode(Note.new({ at: new Date(at), ...fields }))).toThrow(message);
  });

  test("names a field with no instance", () => {
    expect(() => Json.encode(Loose.new({ item: [() => {}] }))).toThrow(
      "Json at item[0]: no Json for Function",
    );
  });
});

describe("a round trip", () => {
  test("keeps any data in a field with no type", () => {
    const data = fc.anything({
      withBigInt: true,
      withMap: true,
      withSet: true,
      key: fc.string().map((key) => `k${key}`),
    });
    fc.assert(
      fc.property(data, (item) => {
        const value = Loose.new({
          item: [item, new Date(1), Alert.new({ at: new Date(2) }), Email.new()],
          mode: 3,
        });
        expect(loose.decode(loose.encode(value))).toEqual(value);
        expect(throughText(loose.encode(loose.decode(throughText(loose.encode(value)))))).toEqual(
          throughText(loose.encode(value)),
        );
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test("keeps a native class, and a subclass with an instance of its own", () => {
    class Colour {
      constructor(readonly code: string) {}
    }
    definst(Json)`for Colour;
      encode(colour) { return colour.code }
      decode(data) {
        if (typeof data !== "string") throw new Error("not a colour");
        return new Colour(data);
      }
    `;
    const Base = defclass`deriving Json; other?: Base;`;
    const Terse = defclass`extends Base; count = 0;`;
    definst(
      Json,
    )`for Terse; encode(terse) { return terse.count } decode(count) { return Terse.new({ count }) }`;

    const value = Loose.new({ item: [new Colour("#fff"), Base.new({ other: Terse.new({ count: 3 }) })] });
    expect(loose.decode(throughText(loose.encode(value)))).toStrictEqual(value);
    expect(errorOf(() => summon(Json)`Colour[]`.decode(["a", 1]))).toMatchObject({
      message: "Json at [1]: not a colour",
      cause: new Error("not a colour"),
    });
  });

  test("keeps a subclass that is defined after the first use", () => {
    const Root = defclass`abstract; deriving Json;`;
    const roots = summon(Json)`Root`;
    expect(() => roots.decode({ __struct__: "Late" })).toThrow("import its module");
    const Late = defclass`extends ${(() => Root)()}; at: Date;`;
    expect(roots.decode({ __struct__: "Late", at })).toEqual(Late.new({ at: new Date(at) }));
    expect(() => roots.decode({})).toThrow("expected the __struct__ tag Late, but got an object");
  });
});

describe("a value that JSON would change", () => {
  const Filter = defclass`deriving Json; limit: number | undefined = 10; after: Date | undefined; extra: unknown = 1;`;

  test("keeps undefined in a field, with or without a default", () => {
    const value = {
      ...Filter.new({ after: new Date(0) }),
      limit: undefined,
      after: undefined,
      extra: undefined,
    };
    expect(summon(Json)`Filter`.decode(throughText(Json.encode(value)))).toStrictEqual(value);
    const nothings = definst(Json)`for null | undefined | 1n | "1"; local; derived`;
    for (const each of [null, undefined, 1n, "1"]) expect(nothings.decode(nothings.encode(each))).toBe(each);
  });

  test("gets the default of a field that it is older than, where undefined would have passed", () => {
    const older = { __struct__: "Filter", after: new Date(0) };
    expect(summon(Json)`Filter`.decode(Json.encode(older))).toStrictEqual(Filter.new(older));
    expect(loose.decode({ item: 1, mode: { __type__: "undefined", value: null } }).mode).toBe("fast");
  });

  test("is told from a native class of the same name, or refused", () => {
    const [First, Second] = [0, 1].map(() => class Twin {});
    const name = (Twin) => definst(Json)`for ${Twin}; encode() { return 0 } decode() { return new Twin() }`;
    [First, Second].forEach(name);
    expect(loose.decode(loose.encode(Loose.new({ item: new First() }))).item).toBeInstanceOf(First);
    expect(() => loose.encode(Loose.new({ item: new Second() }))).toThrow(
      "at item: two types with a Json instance are named Twin",
    );
  });

  test("keeps its mark on the way through an instance that wraps it", () => {
    const Moment = defclass`deriving Json via Date | string; when;`;
    const moments = [Moment.new({ when: new Date(at) }), Moment.new({ when: at })];
    const json = summon(Json)`Moment[]`;
    expect(json.decode(json.encode(moments))).toEqual(moments);
  });

  test("is named in the error, with the way out", () => {
    const note = Note.new({ at: new Date(at) });
    expect(() => notes.encode(throughText(note))).toThrow(/^Json at at: expected a Date.*decode it first/);
    const older = { ...note };
    delete older.text;
    expect(() => notes.encode(older)).toThrow(/^Json at text: this field is missing.*Note\.struct\(\)/);
  });
});

describe("a union of object types", () => {
  type Step = { kind: "wait"; until: Date } | { kind: "send"; to: string[] };
  type Chain = { next?: Chain; left: 1 } | { next?: Chain; right: 1 };
  const Plan = defclass`deriving Json; steps: Step[] = []; chain?: Chain; end: number | Date = 0;`;
  const plans = summon(Json)`Plan`;

  test("needs no marks, and reports the fault in the member that was meant", () => {
    const steps = [
      { kind: "wait", until: at },
      { kind: "send", to: [] },
    ];
    const plan = plans.decode({ steps, end: at });
    expect([plan.steps[0].until, plan.end]).toEqual([new Date(at), new Date(at)]);
    expect(plans.encode(plan).steps).toEqual(steps);
    expect(() => plans.decode({ steps: [{ kind: "send", to: [1] }] })).toThrow(
      "at steps[0].to[0]: expected a string",
    );
    expect(() => plans.decode({ steps: [{ kind: "jump" }] })).toThrow("at steps[0]: expected");
  });

  test.each([{ right: 1 }, { right: 2 }])("does not double its work at each level above %j", (last) => {
    let reads = 0;
    let chain = {
      get right() {
        return (reads++, last.right);
      },
    };
    for (let level = 0; level < 16; level++) chain = { next: chain, right: 1 };
    if (last.right === 1) plans.encode(plans.decode({ chain }));
    else errorOf(() => plans.decode({ chain }));
    expect(reads).toBeLessThan(100);
  });
});

describe("data from another version", () => {
  const Shape = defclass`
    abstract; deriving Json;
    @upgrade parent(data) { data.log = (data.log ?? "") + "parent"; return data }
    @fallback newer(data) { return data.broken ? data : Newer.new({ data }) }
    log = "";
  `;
  const Disc = defclass`
    extends Shape; was "Circle";
    @was("r") radius: number;
    @upgrade child(data) { return data.fails ? data.fails() : { ...data, log: data.log + ", child" } }
  `;
  const Newer = defclass`extends Shape; data: unknown;`;
  definst(Json)`for Newer; encode(newer) { return newer.data } decode(data) { return Newer.new({ data }) }`;
  const shapes = summon(Json)`Shape[]`;
  const hexagon = { __struct__: "Hexagon", side: 2 };

  test("is read under its earlier tag and names, after the upgrades, which leave it as it was", () => {
    const old = Object.freeze({ __struct__: "Circle", r: 2 });
    const disc = Disc.new({ radius: 2, log: "parent, child" });
    expect(shapes.decode([old, { ...old, r: "ignored", radius: 2 }])).toEqual([disc, disc]);
    expect(loose.decode({ item: old }).item).toEqual(disc);
    expect(summon(Json)`Disc | string`.decode(old)).toEqual(disc);
    expect(() => shapes.decode([{ ...old, r: "2" }])).toThrow("at [0].r: expected a number");
  });

  test("goes to the fallback only with a tag that the family lacks, and can be written back", () => {
    expect(shapes.encode(shapes.decode([hexagon]))).toEqual([hexagon]);
    expect(summon(Json)`Shape | string`.decode(hexagon)).toEqual(Newer.new({ data: hexagon }));
    expect(() => shapes.decode([{ side: 2 }])).toThrow("expected the __struct__ tag Disc or Newer");
    expect(() => summon(Json)`Disc`.decode({ __struct__: "Newer" })).toThrow(
      "expected the __struct__ tag Disc",
    );
    expect(() => summon(Json)`Disc`.decode(hexagon)).toThrow("to give a value of class Disc");
  });

  test("gives a place to a hook's fault", () => {
    const decode = (fails) => errorOf(() => shapes.decode([{ __struct__: "Disc", fails }])).message;
    expect(decode(() => 1)).toBe("Json at [0]: expected an @upgrade of Disc to return an object, but got 1");
    expect(decode(() => BigInt("x"))).toMatch(/^Json at \[0\]: Cannot convert/);
    expect(() => shapes.decode([{ ...hexagon, broken: true }])).toThrow("at [0]: expected the @fallback");
  });
});

describe("decode", () => {
  test("reads every date as `new Date` does, but no day that the month lacks", () => {
    const dates = summon(Json)`Date`;
    const usual = fc.date({ min: new Date("0900-01-01"), max: new Date("9999-12-31"), noInvalidDate: true });
    const property = fc.property(
      fc.oneof(usual, fc.date({ noInvalidDate: true })),
      (date) => +dates.decode(date.toISOString()) === +date,
    );
    fc.assert(property, { seed: 1, numRuns: 3000 });
    for (const day of ["2100-02-29", "2024-04-31", "2024-01-39", "2024-13-01", "2024-01-00"]) {
      errorOf(() => dates.decode(`${day}T00:00:00.000Z`));
    }
  });

  test("takes a real Date wherever one may be", () => {
    const date = new Date(at);
    expect(notes.decode({ at: date }).at).toEqual(date);
    expect(loose.decode({ item: [date] }).item).toEqual([date]);
    expect(summon(Json)`Date | string`.decode(date)).toEqual(date);
    expect(() => notes.decode({ at: new Date(NaN) })).toThrow("at at: expected a valid Date");
    expect(() => notes.decode({ at, text: date })).toThrow("at text: expected a string");
  });

  test("checks a record's keys, and a literal inside a collection", () => {
    const Table = defclass`
      deriving Json;
      byId: Record<number, Date> = {};
      sides: Record<"in" | "out", boolean> = { in: true, out: true };
      kinds: Set<"a"> = new Set();
    `;
    const { decode } = summon(Json)`Table`;
    expect(decode({ byId: { 7: at } }).byId).toEqual({ 7: new Date(at) });
    expect(() => decode({ byId: { x: at } })).toThrow("at byId.x: expected a key of type number");
    expect(() => decode({ sides: { in: true } })).toThrow(/at sides.out: .* is missing/);
    expect(() => decode({ kinds: ["b"] })).toThrow('at kinds[0]: expected "a", but got "b"');
  });

  test("fills in missing fields and drops unknown ones", () => {
    expect(notes.decode({ __struct__: "Alert", at, removed: 1 })).toStrictEqual(
      Alert.new({ at: new Date(at) }),
    );
    expect(summon(Json)`Account`.decode({})).toStrictEqual(Account.new());
  });

  test.each([
    [{ at: undefined }, "at: Note requires this field, but it is missing"],
    [{ at: "May 6" }, 'at: expected an ISO 8601 date, but got "May 6"'],
    [{ at: "2031-02-30" }, "at: expected an ISO 8601 date"],
    [{ at: "2031-05-06T07:08:09" }, "at: expected an ISO 8601 date"],
    [{ text: 1 }, "text: expected a string, but got 1"],
    [{ text: null }, "text: expected a string, but got null"],
    [{ stars: ["1"] }, 'stars[0]: expected a number, but got "1"'],
    [{ stars: JSON.parse("[1e999]") }, "stars[0]: expected a finite number"],
    [{ tags: { length: 1e9 } }, "tags: expected an array, but got an object"],
    [{ parent: [] }, "parent: expected an object of class Note, but got an array"],
    [
      { replies: [{ at }, { at, parent: { at, tags: ["a", 2] } }] },
      "replies[1].parent.tags[1]: expected a string",
    ],
    [{ __struct__: "Alert", level: "top" }, 'level: expected "low" | "high", but got "top"'],
    [{ __struct__: "Alert", level: { __type__: '"low"', value: "top" } }, 'level: expected "low", but'],
  ])("names the path in %j", (fields, message) => {
    expect(errorOf(() => notes.decode({ at, ...fields })).message).toContain(`Json at ${message}`);
  });

  test("gives the path as a list, and starts afresh after an error", () => {
    const decode = () => notes.decode({ at, replies: [{ at: 1 }] });
    expect([errorOf(decode).path, errorOf(decode).path]).toEqual([
      ["replies", 0, "at"],
      ["replies", 0, "at"],
    ]);
  });

  test.each(["Account", "Missing", "__proto__", "constructor", "", 7, null, ["Note"]])(
    "refuses the tag %j",
    (tag) => {
      expect(() => notes.decode({ __struct__: tag, at })).toThrow(
        "expected the __struct__ tag Note or Alert",
      );
      if (tag !== "Account") errorOf(() => loose.decode({ item: { __struct__: tag, at } }));
    },
  );

  test("refuses an ancestor, and a stranger in a field whose default is a class value", () => {
    expect(() => summon(Json)`Alert`.decode({ __struct__: "Note", at })).toThrow('got the tag "Note"');
    const Session = defclass`deriving Json; account = Account.new();`;
    expect(() => summon(Json)`Session`.decode({ account: { __struct__: "Note", at } })).toThrow(
      'got the tag "Note"',
    );
  });

  test("ignores __proto__ at every level", () => {
    const poison = '"__proto__":{"admin":true}';
    expect(summon(Json)`Account`.decode(JSON.parse(`{${poison}}`))).toStrictEqual(Account.new());
    const { item } = loose.decode(JSON.parse(`{"item":{${poison},"a":[{${poison}}]}}`));
    expect([item.admin, item.a[0].admin, {}.admin]).toEqual([undefined, undefined, undefined]);
    expect(JSON.stringify(item)).toBe('{"a":[{}]}');
    expect(() => Json.encode(JSON.parse(`{${poison}}`))).toThrow("__proto__ cannot be encoded");
  });

  test("does not let a record pass for a class value", () => {
    const records = summon(Json)`Record<string, string>`;
    expect(() => records.decode({ __struct__: "Account" })).toThrow("expected an object with no tag");
    expect(() => records.decode({ __struct__: { __type__: "string", value: "Account" } })).toThrow(
      "reserved",
    );
  });

  test("checks tuples, maps and enums", () => {
    enum Side {
      Left,
      Right,
    }
    expect(() => summon(Json)`[number, string]`.decode([1])).toThrow("expected an array of length 2");
    expect(() => summon(Json)`[number, string]`.decode(["a", 1])).toThrow("Json at [0]: expected a number");
    expect(() => summon(Json)`Map<string, bigint>`.decode([["a", "1.5"]])).toThrow(
      "Json at [0]: expected an integer",
    );
    expect(() => summon(Json)`${Side}`.decode(2)).toThrow("expected Side, but got 2");
    const sides = definst(Json)`for ${Side}; local; derived`;
    expect(sides.decode(sides.encode(Side.Right))).toBe(Side.Right);
    expect(() => sides.decode("Left")).toThrow('expected one of 0, 1, but got "Left"');
  });

  test("keeps a long or odd string out of its message", () => {
    const { message } = errorOf(() =>
      summon(Json)`Record<string, number>`.decode({ ["\n".repeat(1e6)]: "x".repeat(1e6) }),
    );
    expect(message).toMatch(/^.{0,300}$/);
  });

  test("answers any data with a JsonError, or with a value that it can encode", () => {
    const key = fc.constantFrom(
      "__struct__",
      "__type__",
      "value",
      "at",
      "parent",
      "item",
      "tags",
      "replies",
      "__proto__",
    );
    const leaf = fc.constantFrom(
      at,
      "Note",
      "Alert",
      "Loose",
      "Email",
      "Date",
      "Set",
      "Map",
      "Array",
      "Record",
      "",
      1,
      null,
    );
    const data = fc.anything({ key, values: [leaf], maxKeys: 3, maxDepth: 4 });
    fc.assert(
      fc.property(data, fc.constantFrom(notes, loose), (item, codec) => {
        let value;
        try {
          value = codec.decode({ at, item, parent: item });
        } catch (error) {
          return error instanceof JsonError && error.cause === undefined;
        }
        expect(codec.decode(codec.encode(value))).toEqual(value);
      }),
      { seed: 1, numRuns: 5000 },
    );
  });
});
