import { defclass, definst, summon } from "classy.macro";
import { codec, encoder, Json, wire } from "classy.macro/prelude";
import { describe, expect, test } from "vitest";

const at = "2031-05-06T07:08:09.000Z";
const target = "draft-2020-12";
const pathsOf = (schema, data) =>
  schema["~standard"].validate(data).issues?.map(({ path }) => path.join("."));

/** The data goes out as it came in. */
function expectKept(schema, data) {
  const value = schema.decode(data);
  expect(schema.encode(value)).toStrictEqual(data);
  return value;
}

describe("names", () => {
  const Leg = defclass`deriving Json; @was("oldKm") totalKm: number;`;
  const Trip = defclass`
    deriving Json; mapURL: string; HTMLNote2 = ""; legs: Leg[] = []; meta: { keptAsIs?: number } = {};
    @check short(this) { return this.legs.length < 2 || { path: ["legs", 1, "totalKm"], message: "too far" } }
  `;
  const trips = summon(Json)`Trip`;
  const trip = Trip.new({ mapURL: "", meta: { keptAsIs: 1 } });

  test.each([
    ["snake_case", "map_url html_note2 legs meta"],
    ["kebab-case", "map-url html-note2 legs meta"],
    ["PascalCase", "MapURL HTMLNote2 Legs Meta"],
    [(name) => `x${name}`, "xmapURL xHTMLNote2 xlegs xmeta"],
  ])("%s gives the keys of fields, and of no object type", (names, keys) => {
    const named = codec(trips, { names, tags: "needed" });
    expect(Object.keys(named.encode(trip)).join(" ")).toBe(keys);
    expect(Object.values(named.encode(trip))[3]).toEqual({ keptAsIs: 1 });
    expect(named.decode(named.encode(trip))).toEqual(trip);
  });

  test("holds for earlier names and for the paths of issues, a check's too", () => {
    const named = codec(trips, { names: "snake_case" });
    expect(named.decode({ map_url: "", legs: [{ old_km: 2 }] }).legs[0].totalKm).toBe(2);
    expect(pathsOf(named, { mapURL: "", legs: [{ totalKm: 1 }] })).toEqual(["map_url", "legs.0.total_km"]);
    expect(pathsOf(named, { map_url: "", legs: [{ total_km: 1 }, { total_km: 2 }] })).toEqual([
      "legs.1.total_km",
    ]);
  });

  test("may not give two fields one key, or a reserved one", () => {
    expect(() => codec(trips, { names: () => "same" })).toThrow(
      "HTMLNote2 of Trip has the key same, as mapURL has",
    );
    expect(() => codec(trips, { names: () => "__proto__" })).toThrow("has a reserved name");
    expect(() => codec(trips, { names: () => 1 })).toThrow("needs a string");
  });
});

describe('tags: "needed"', () => {
  const Pet = defclass`deriving Json; name = "";`;
  const Dog = defclass`extends Pet;`;
  const Plant = defclass`deriving Json; type = "fern";`;
  const Code = defclass`deriving Json via string; text: string;`;
  const options = { tags: "needed", tagKey: "type" };

  test("writes a tag only for a subclass, or where a union has several objects", () => {
    const Home = defclass`deriving Json; pets: Pet[]; one: Pet | string; either: Pet | { name: string }; plant: Plant;`;
    const data = {
      pets: [{ name: "" }, { type: "Dog", name: "" }],
      one: { name: "" },
      either: { type: "Pet", name: "" },
      plant: { type: "Dog" },
    };
    const home = expectKept(codec(summon(Json)`Home`, options), data);
    expect(home).toEqual(
      Home.new({
        pets: [Pet.new(), Dog.new()],
        one: Pet.new(),
        either: Pet.new(),
        plant: Plant.new({ type: "Dog" }),
      }),
    );
  });

  test("writes a mark only where another member could have written the data", () => {
    const list = codec(
      summon(Json)`[Date | number, Set<number> | null | boolean, Code | number, Date | string]`,
      options,
    );
    const value = expectKept(list, [at, [1], "a", { classyType: "Date", value: at }]);
    expect(value).toEqual([new Date(at), new Set([1]), Code.new({ text: "a" }), new Date(at)]);
  });

  test("keeps a class value in a field of any data", () => {
    for (const tagKey of ["type", undefined]) {
      const lists = codec(summon(Json)`Array`, { ...options, tagKey });
      expect(lists.decode(lists.encode([Dog.new(), Plant.new()]))).toEqual([Dog.new(), Plant.new()]);
    }
  });

  test("refuses a field with the name of the tag key where a tag is needed", () => {
    expect(() => codec(summon(Json)`Plant | Pet`, options)).toThrow("Plant needs a tag, but its field type");
    expect(() => codec(summon(Json)`Pet`, { ...options, tagKey: "name" })).toThrow(
      "has the name of the tagKey",
    );
  });
});

describe('empty: "omit"', () => {
  const Spot = defclass`deriving Json; id: number; box?: number[]; zoom = 1; limit: number | null = 9; tip: { text?: string } = {};`;
  const spots = codec(summon(Json)`Spot`, { empty: "omit", tags: "needed" });

  test("leaves out only what would come back the same", () => {
    expect(spots.encode(Spot.new({ id: 1, limit: null, tip: { text: undefined } }))).toStrictEqual({
      id: 1,
      zoom: 1,
      limit: null,
      tip: {},
    });
    expect(spots.encode({ ...Spot.new({ id: 1 }), box: undefined })).not.toHaveProperty("box");
  });

  test("reads a null that the type does not allow as missing", () => {
    const data = { id: 1, box: null, zoom: null, limit: null, tip: { text: null } };
    expect(spots.decode(data)).toStrictEqual(Spot.new({ id: 1, limit: null }));
    expect(spots.decode({ ...data, zoom: 2, tip: null })).toStrictEqual(
      Spot.new({ id: 1, zoom: 2, limit: null }),
    );
    expect(() => spots.decode({ id: null })).toThrow("at id: Spot requires this field");
  });
});

test("zone is for times that have none", () => {
  const read = (zone, text) =>
    codec(summon(Json)`Date`, { zone })
      .decode(text)
      .toISOString();
  expect([
    read("utc", "2031-05-06 07:08:09"),
    read("+02:00", "2031-05-06T09:08:09"),
    read("-05", at),
  ]).toEqual([at, at, at]);
  expect(read("+02:00", "2031-05-06")).toBe("2031-05-06T00:00:00.000Z");
});

test('numbers: "finite" holds both ways, and in any data', () => {
  const lists = codec(summon(Json)`[number, Array]`, { numbers: "finite" });
  expect(pathsOf(lists, ["NaN", [{ __type__: "number", value: "Infinity" }]])).toEqual(["0", "1.0"]);
  expect(() => lists.encode([Infinity, []])).toThrow("at [0]: expected a finite number, but got Infinity");
  expect(() => lists.encode([1, [NaN]])).toThrow("at [1][0]: expected a finite number");
});

test.each([
  [
    { names: "camel" },
    'names must be "snake_case" or "kebab-case" or "PascalCase" or a function, but is camel',
  ],
  [{ tags: true }, 'tags must be "always" or "needed"'],
  [{ empty: "drop" }, 'empty must be "keep" or "omit"'],
  [{ zone: "Europe/Oslo" }, 'zone must be "utc" or an offset'],
  [{ numbers: "safe" }, 'numbers must be "any" or "finite"'],
  [{ maxIssues: 0 }, "maxIssues must be a whole number above 0"],
  [{ classes: [{}] }, "classes must be a list of wire(…)"],
])("the wrong option %j is an error when the codec is made", (options, message) => {
  expect(() => codec(summon(Json)`number`, options)).toThrow(message);
});

describe("wire", () => {
  const Member = defclass`deriving Json; login: string; secret = ""; more: Record<string, number> = {};`;
  const Admin = defclass`extends Member; rights: string[] = [];`;
  const Signal = defclass`
    abstract; deriving Json; sentAt: Date; seenAt?: Date;
    @fallback newer(data) { return Other.new({ data }) }
  `;
  const Hello = defclass`extends Signal; was "Hi"; by?: Member;`;
  const Vote = defclass`extends Signal; upVotes = 0;`;
  const Other = defclass`extends Signal; data: unknown; sentAt = new Date(0);`;
  definst(Json)`for Other; encode(other) { return other.data } decode(data) { return Other.new({ data }) }`;

  const seconds = {
    decode: (data) => new Date(data * 1000),
    encode: (date) => date / 1000,
    jsonSchema: { type: "number" },
  };
  const classes = [
    wire(Signal, { tagKey: "op", fields: { sentAt: seconds, seenAt: seconds } }),
    wire(Hello, { tag: 1 }),
    wire(Vote, { tag: "vote", names: { upVotes: "+1" } }),
  ];
  const options = { names: "snake_case", tags: "needed", classes };
  const signals = codec(summon(Json)`Signal`, options);
  const members = (settings, more) =>
    codec(summon(Json)`Member`, { tags: "needed", ...more, classes: [wire(Member, settings)] });

  test("gives a family its own key and tags, and fields their own keys and data", () => {
    const data = { op: "vote", sent_at: 60, seen_at: null, "+1": 3 };
    expect(expectKept(signals, data)).toEqual(Vote.new({ sentAt: new Date(60_000), upVotes: 3 }));
    expectKept(codec(summon(Json)`Array<Hello | Vote | string>`, options), [
      data,
      "",
      { op: 1, sent_at: 0, seen_at: 1, by: null },
    ]);
    expect(signals.decode({ op: "Hi", sent_at: 0 })).toEqual(Hello.new({ sentAt: new Date(0) }));
    expect(() => signals.decode({ op: "Vote" })).toThrow(
      'expected the op tag 1 or vote or Other, but got the tag "Vote"',
    );
    expect(() => signals.decode({ op: 1, sent_at: "soon" })).toThrow(
      'at sent_at: expected data for a value of type Date, but got "soon"',
    );
  });

  test("hands a tag that the family lacks to the fallback", () => {
    for (const op of [2, "leave"]) expect(Other.is(expectKept(signals, { op, why: "" }))).toBe(true);
  });

  test("rest holds the other keys, and writes them back flat", () => {
    const flat = members(
      { rest: "more", omit: ["secret"], extra: { url: ({ login }) => `/${login}` } },
      { unknownKeys: "refuse" },
    );
    const member = flat.decode(
      JSON.parse('{"login":"a","secret":"x","url":1,"age":3,"more":4,"__proto__":5}'),
    );
    expect(member).toStrictEqual(Member.new({ login: "a", more: { age: 3, more: 4 } }));
    expect(flat.encode({ ...member, secret: "x" })).toStrictEqual({ login: "a", age: 3, more: 4, url: "/a" });
    expect(pathsOf(flat, { age: "3" })).toEqual(["login", "age"]);
    expect(() => flat.encode({ ...member, more: { login: 1 } })).toThrow(
      "at more.login: Member has this key already",
    );
  });

  test("omit and extra hold for subclasses, and an omitted key is an unknown one", () => {
    const settings = { omit: ["secret", "more"], extra: { kind: () => "user", none: () => undefined } };
    expect(members(settings).encode(Admin.new({ login: "a", secret: "x" }))).toStrictEqual({
      __struct__: "Admin",
      login: "a",
      rights: [],
      kind: "user",
    });
    expect(members(settings).decode({ login: "a", secret: "x" }).secret).toBe("");
    expect(pathsOf(members(settings, { unknownKeys: "refuse" }), { login: "", secret: "", kind: 1 })).toEqual(
      ["secret"],
    );
  });

  test("may omit a required field, but then only to encode", () => {
    const partial = members({ omit: ["login", "more"] });
    expect(partial.encode(Member.new({ login: "a" }))).toEqual({ secret: "" });
    expect(() => partial["~standard"].validate({})).toThrow("its omitted field login has no default");
  });

  test("exact writes a subclass as the class, and refuses its tag", () => {
    const exact = members({ exact: true, omit: ["more"] });
    expect(exact.encode(Admin.new({ login: "a", rights: ["all"] }))).toStrictEqual({
      login: "a",
      secret: "",
    });
    expect(() => exact.decode({ __struct__: "Admin", login: "a" })).toThrow(
      'tag Member, but got the tag "Admin"',
    );
    expect(exact["~standard"].jsonSchema.output({ target }).required).toEqual(["login", "secret"]);
  });

  test("asks for the JSON Schema of a field that it converts", () => {
    const { decode, encode } = seconds;
    const votes = codec(summon(Json)`Vote`, {
      classes: [wire(Vote, { fields: { sentAt: { decode, encode } } })],
    });
    expect(() => votes["~standard"].jsonSchema.input({ target })).toThrow(
      "JSON Schema of Vote.sentAt cannot be derived",
    );
    expect(
      codec(summon(Json)`Vote`, options)["~standard"].jsonSchema.input({ target }).properties.seen_at,
    ).toEqual({
      anyOf: [{ type: "number" }, { type: "null" }],
    });
  });

  test.each([
    [() => wire({}, {}), "wire takes a class"],
    [() => wire(Vote, { name: {} }), "wire(Vote): there is no option name"],
    [() => wire(Vote, { omit: ["votes"] }), "there is no field votes. There are sentAt, seenAt, upVotes"],
    [
      () => wire(Vote, { fields: { upVotes: { decode() {} } } }),
      "fields must be an object of { decode, encode }",
    ],
    [() => wire(Signal, { tag: 1 }), "an abstract class has no values"],
    [() => wire(Vote, { tagKey: "value" }), 'tagKey cannot be "value"'],
    [() => members({ rest: "login" }), "login of Member must be a Record"],
    [() => members({ names: { secret: "login" } }), "has the key login, as login has"],
    [() => members({ extra: { login: () => 1 } }), "has the key login, as an extra key has"],
    [
      () => codec(summon(Json)`Vote`, { classes: [classes[1], wire(Vote, { tag: 1 })] }),
      "Hello and Vote both have the tag 1",
    ],
    [() => codec(summon(Json)`Vote`, { classes: [classes[1], classes[1]] }), "two wires for Hello"],
    [
      () => codec(summon(Json)`Signal`, { classes: [wire(Vote, { tagKey: "op" })] }),
      "Vote has another tagKey than Signal",
    ],
  ])("names the mistake in %s", (make, message) => {
    expect(make).toThrow(message);
  });
});

test("encoder is a schema from a value to its data", () => {
  const Shelf = defclass`deriving Json; bookIds: Set<number>;`;
  const shelves = codec(summon(Json)`Shelf`, { names: "snake_case", tags: "needed" });
  const { validate, jsonSchema } = encoder(shelves)["~standard"];
  expect(validate(Shelf.new({ bookIds: new Set([1]) }))).toEqual({ value: { book_ids: [1] } });
  expect(pathsOf(encoder(shelves), Shelf.new({ bookIds: [1] }))).toEqual(["bookIds"]);
  expect(jsonSchema.output({ target })).toEqual(shelves["~standard"].jsonSchema.output({ target }));
  expect(() => encoder(summon(Json)`Shelf`)).toThrow("encoder takes a codec");
});
