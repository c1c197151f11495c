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

describe("decode", () => {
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
    [{ __struct__: "Alert", level: { __type__: '"low"', value: "top" } }, 'level: expected "low" | "high"'],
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
