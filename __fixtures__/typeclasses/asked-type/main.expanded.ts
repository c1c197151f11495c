import { combination as classy$combination, derivedDescribed as classy$derivedDescribed, derives as classy$derives, derivingDescribed as classy$derivingDescribed, described as classy$described, gatheredArguments as classy$gatheredArguments, instance as classy$instance, matchClassArguments as classy$matchClassArguments, missingField as classy$missingField, narrowing as classy$narrowing, openClass as classy$openClass, openSubclass as classy$openSubclass, outrun as classy$outrun, summon as classy$summon, takesUnion as classy$takesUnion, typeClass as classy$typeClass, via as classy$via, where as classy$where, withTuples as classy$withTuples } from "classy.macro/helpers/1";
import { Eq, FromString, Hash$byValue as Hash, Json$withInstances as Json, Monoid, NotNullable, Nullable, Ord, Semigroup, Show } from "classy.macro/prelude";
import { classAskedFor, has, instances } from "classy.macro/reflect";

function print(label: string, ...calls: (() => unknown)[]) {
  console.log(label);
  for (const call of calls) {
    try {
      console.log("  ", JSON.stringify(call()));
    } catch (error) {
      console.log("  ", String(error));
    }
  }
}

enum Priority {
  High = 10,
  Low = 5,
}
classy$instance(Ord, classy$origin, {
  for: [["named", "Priority", Priority]],
  outruns: classy$outrun,
  derive: classy$derivedDescribed,
});
classy$instance(Show, classy$origin, {
  for: [["named", "Priority", Priority]],
  outruns: classy$outrun,
  derive: classy$derivedDescribed,
});
const Score = classy$derives(/*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Score",
  build(fields, tag) {
    const { points = 0, level = 5, mood = 5 } = fields ?? {};
    return { __struct__: tag, points, level, mood };
  },
  types: { level: "?" },
  defaults: { points: 0, level: 5, mood: 5 },
}), () => ({ fields: { level: ["named", "Priority", { High: 10, Low: 5 }], mood: ["named", "Priority", { High: 10, Low: 5 }] } })), Ord, Show);
print(
  "a field has the type of its default",
  () => Show.show(Score.new({ points: 10 })),
  () => Show.show(Score.new({ points: [10] as never })),
  () => Ord.compare(Score.new({ points: 10 }), Score.new({ points: 5 })),
  () => [Show.show(10), Ord.compare(10, 5), Ord.compare(10, 7), Ord.compare(7, 10)],
);

const Log = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Log",
  build(fields, tag) {
    const { text = "" } = fields ?? {};
    return { __struct__: tag, text };
  },
  defaults: { text: "" },
  descendants: { Timed: () => Timed, Signed: () => Signed },
});
function Timed$load() { return Promise.resolve(Log.new()); }
const Timed = /*#__PURE__*/ classy$openSubclass(classy$origin, [Log], {
  tag: "Timed",
  build(fields, tag) {
    const { text = "", at = "noon" } = fields ?? {};
    return { __struct__: tag, text, at };
  },
  defaults: { at: "noon" },
  statics: {
    load: Timed$load,
  },
});
function Signed$fresh() { return Signed.new({ text: "own" }); }
const Signed = /*#__PURE__*/ classy$openSubclass(classy$origin, [Log], {
  tag: "Signed",
  build(fields, tag) {
    const { text = "" } = fields ?? {};
    return { __struct__: tag, text };
  },
  statics: {
    fresh: Signed$fresh,
  },
});
const Name = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Name",
  build(fields, tag) {
    const { text = "" } = fields ?? {};
    return { __struct__: tag, text };
  },
  defaults: { text: "" },
  descendants: { Nick: () => Nick },
}), [Monoid, classy$via(() => "string")]);
const Nick = /*#__PURE__*/ classy$openSubclass(classy$origin, [Name], {
  tag: "Nick",
  build(fields, tag) {
    const { text = "" } = fields ?? {};
    return { __struct__: tag, text };
  },
});
const Fresh = /*#__PURE__*/ classy$typeClass({
  name: "Fresh",
  methods: {
    fresh: { abstract: true, takes: [], gives: "$T" },
    load: { takes: [], gives: ["Promise", "$T"] },
    pair: { takes: [], gives: ["Array", "$T"] },
  },
  defaults: (self) => ({
    async load() { return self.fresh(); },
    pair() { return [self.fresh(), self.fresh()]; },
  }),
  features: [classy$narrowing],
  derive: (self) => ({
    product(shape) {
  return { fresh: () => shape.struct(Object.fromEntries(shape.fields.map((each) => [each.name, each.instance.fresh()]))) };
},
  }),
});
function Blank$fresh() { return Blank.new(); }
const Blank = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Blank",
  build(fields, tag) {
    return { __struct__: tag };
  },
  statics: {
    fresh: Blank$fresh,
  },
  descendants: { Ruled: () => Ruled },
});
function Ruled$fresh() { return Ruled.new(); }
const Ruled = /*#__PURE__*/ classy$openSubclass(classy$origin, [Blank], {
  tag: "Ruled",
  build(fields, tag) {
    return { __struct__: tag };
  },
  statics: {
    fresh: Ruled$fresh,
  },
});
classy$instance(Fresh, classy$origin, {
  for: [["named", "Blank", Blank]],
});
classy$instance(Fresh, classy$origin, {
  for: [["named", "Log", Log]],
  methods: (self) => ({
    fresh() { return Log.new(); },
  }),
});
classy$instance(Fresh, classy$origin, {
  for: ["Error"],
  methods: (self) => ({
    fresh() { return new Error(); },
  }),
});
classy$instance(Fresh, classy$origin, {
  for: ["string"],
  methods: (self) => ({
    fresh() { return "off"; },
  }),
});
classy$instance(Fresh, classy$origin, {
  for: [["union", "number", "bigint"]],
  methods: (self) => ({
    fresh() { return 0; },
  }),
});
Json.__classy__.write(classy$origin, {
  for: [["named", "Log", Log]],
  methods: (self) => ({
    encode(log) { return log.text; },
    decode(data) { return classAskedFor(self, Log).new({ text: String(data) }); },
  }),
});
function Diary$entry$default() { return Timed.new(); }
const Diary = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Diary",
  build(fields, tag) {
    const { entry = Diary$entry$default() } = fields ?? {};
    return { __struct__: tag, entry };
  },
  defaults: { entry: Diary$entry$default },
}), Fresh);
print(
  "what is made has the type that was asked for",
  () => Json.__classy__.summon(classy$summoned2, Timed).decode("hi"),
  () => Json.__classy__.summon(classy$summoned3, Log).decode("hi"),
  () => Json.__classy__.summon(classy$summoned4, Timed).decode(["hi", null]),
  () => (classy$summoned5.instance ?? classy$summon(classy$summoned5, Fresh, Ruled)).pair(),
  () => (classy$summoned6.instance ?? classy$summon(classy$summoned6, Fresh, Timed)).fresh(),
  () => (classy$summoned7.instance ?? classy$summon(classy$summoned7, Fresh, Signed)).pair(),
  () => (classy$summoned8.instance ?? classy$summon(classy$summoned8, Fresh, Diary)).fresh(),
  () => classy$summon(classy$summoned9, Fresh, RangeError).fresh(),
  () => (classy$summoned10.instance ?? classy$summon(classy$summoned10, Monoid, Nick)).concatAll([]).__struct__ === "Name",
  () => (classy$summoned11.instance ?? classy$summon(classy$summoned11, Fresh)).fresh(),
  () => (classy$summoned12.instance ?? classy$summon(classy$summoned12, Fresh)).fresh(),
  () => (classy$summoned13.instance ?? classy$summon(classy$summoned13, Fresh)).fresh(),
  () => (classy$summoned14.instance ?? classy$summon(classy$summoned14, Fresh)).fresh(),
  () => (classy$summoned15.instance ?? classy$summon(classy$summoned15, FromString)).fromString("off"),
  () => (classy$summoned16.instance ?? classy$summon(classy$summoned16, Semigroup)).concat("a", "b"),
);
void (classy$summoned17.instance ?? classy$summon(classy$summoned17, Fresh, Timed)).load().catch((error) => console.log(String(error)));

function Names$more$default() { return [""]; }
function Names$some$default() { return [[]]; }
const Names = classy$derivingDescribed(/*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Names",
  build(fields, tag) {
    const { pair = classy$missingField(tag, "pair"), more = Names$more$default(), some = Names$some$default() } = fields ?? {};
    return { __struct__: tag, pair, more, some };
  },
  types: { pair: ["tuple", "string", "string"], more: "?", some: ["tuple", ["Array", "number"]] },
  defaults: { more: Names$more$default, some: Names$some$default },
}), () => ({ fields: { more: ["tuple", "string", ["optional", "string"]] } })), Monoid);
print(
  "tuples go item by item",
  () => Monoid.concatAll([Names.new({ pair: ["a", "b"], more: ["e"] }), Names.new({ pair: ["c", "d"], more: ["f", "g"] })]),
  () => (classy$summoned18.instance ?? classy$summon(classy$summoned18, classy$withTuples(Monoid))).empty(),
  () => (classy$summoned19.instance ?? classy$summon(classy$summoned19, classy$withTuples(Semigroup))),
  () => classy$summon(classy$summoned20, classy$withTuples(Show), Priority).show([[10, 10]]),
  () => (classy$summoned21.instance ?? classy$summon(classy$summoned21, classy$withTuples(FromString))).fromString("1, 1"),
  () => (classy$summoned22.instance ?? classy$summon(classy$summoned22, classy$withTuples(FromString))).fromString("1"),
);

class Money {
  cents = 1;
}
class Weight {
  cents = 1;
}
classy$instance(Eq, classy$origin, {
  for: [["named", "Money", Money]],
  outruns: classy$outrun,
  methods: (self) => ({
    equal(a, b) { return a.cents === b.cents; },
  }),
});
classy$instance(Eq, classy$origin, {
  for: [["named", "Weight", Weight]],
  outruns: classy$outrun,
  methods: (self) => ({
    equal(a, b) { return a.cents === b.cents; },
  }),
});
classy$instance(Eq, classy$origin, {
  for: [["named", "Log", Log]],
  methods: (self) => ({
    equal(a, b) { return a.text === b.text; },
  }),
});
classy$instance(Eq, classy$origin, {
  for: [["named", "Timed", Timed]],
  methods: (self) => ({
    equal(a, b) { return a.at === b.at; },
  }),
});
classy$instance(Ord, classy$origin, {
  for: [["union", ["literal", "low"], ["literal", "high"]]],
  methods: (self) => ({
    compare(a, b) { return a === b ? 0 : a === "low" ? -1 : 1; },
  }),
});
const Join = /*#__PURE__*/ classy$typeClass({
  name: "Join",
  methods: {
    join: { abstract: true, picks: [0], gathers: /*#__PURE__*/ classy$gatheredArguments([[0, "one"], [1, "optional"]]), takes: ["$T", "$T"], gives: "?" },
    all: { abstract: true, gathers: /*#__PURE__*/ classy$gatheredArguments([[0, "items"]]), takes: [["Array", "$T"]], gives: "?" },
    rest: { gathers: /*#__PURE__*/ classy$gatheredArguments([[1, "rest"]]), takes: ["?", "opaque"], gives: "?" },
  },
  defaults: (self) => ({
    rest(label, ...items) { return label + items.map((item) => self.join(item)); },
  }),
});
classy$instance(Join, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    join() { return "number"; },
    all() { return "numbers"; },
  }),
});
classy$instance(Join, classy$origin, {
  for: ["string"],
  methods: (self) => ({
    join() { return "string"; },
    all() { return "strings"; },
  }),
});
print(
  "every argument counts",
  () => [Eq.equal(new Money(), new Weight()), Eq.equal([new Money()], [new Weight()]), Eq.equal(new Money(), null)],
  () => [Eq.equal(Timed.new(), Signed.new()), (classy$summoned23.instance ?? classy$summon(classy$summoned23, Eq, Timed, Signed)).equal(Timed.new(), Signed.new())],
  () => [Ord.compare("low", "high"), (classy$summoned24.instance ?? classy$summon(classy$summoned24, Ord)).compare("low", "high")],
  () => [Ord.compare([], [1]), Ord.compare(null, 1), (classy$summoned25.instance ?? classy$summon(classy$summoned25, Ord)).compare("a", 1)],
  () => Ord.compare(1, "a"),
  () => [Eq.equal(1, /a/), Hash.equal(1, /a/)],
  () => Eq.equal(/a/, 1),
  () => [Join.join(1), Join.join(1, undefined), Join.all(["a"]), Join.rest("rest ", 1, "a")],
  () => Join.join(1, true),
  () => Join.all([1, "a"]),
  () => Join.all([]),
);

const Option = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Option",
  build(fields, tag) {
    return { __struct__: tag };
  },
  parameters: ["A"],
  abstract: [],
  descendants: { Some: () => Some, Count: () => Count },
});
function Some$more$default() { return { items: [] }; }
const Some = /*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openSubclass(classy$origin, [Option], {
  tag: "Some",
  build(fields, tag) {
    const { value = classy$missingField(tag, "value"), more = Some$more$default() } = fields ?? {};
    return { __struct__: tag, value, more };
  },
  parameters: ["B"],
  types: { value: ["union", "$B", "null"], more: "?" },
  defaults: { more: Some$more$default },
  descendants: { Count: () => Count },
}), () => ({ fields: { more: ["object", ["items", ["Array", "$B"]]] }, parents: [["$B"]] }));
const Count = /*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openSubclass(classy$origin, [Some], {
  tag: "Count",
  build(fields, tag) {
    const { value = classy$missingField(tag, "value"), more = Some$more$default() } = fields ?? {};
    return { __struct__: tag, value, more };
  },
}), () => ({ parents: [["number"]] }));
const Chain = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Chain",
  build(fields, tag) {
    const { head = classy$missingField(tag, "head"), next = null } = fields ?? {};
    return { __struct__: tag, head, next };
  },
  parameters: ["A"],
  types: { head: "$A", next: () => ["union", ["named", "Chain", Chain, "$A"], "null"] },
  defaults: { next: null },
});
const Size = /*#__PURE__*/ classy$typeClass({
  name: "Size",
  methods: {
    size: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).size)(...args);
        return find(args[0]).size(...args);
      },
    },
  },
});
classy$instance(Size, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    size() { return "number"; },
  }),
});
classy$instance(Size, classy$origin, {
  for: [["named", "Option", Option, "number"]],
  arguments: classy$matchClassArguments,
  methods: (self) => ({
    size() { return "numbers"; },
  }),
});
classy$instance(Size, classy$origin, {
  for: [["named", "Option", Option, "string"]],
  arguments: classy$matchClassArguments,
  methods: (self) => ({
    size() { return "strings"; },
  }),
});
classy$instance(Size, classy$origin, {
  for: [["named", "Chain", Chain, "$A"]],
  arguments: classy$matchClassArguments,
  where: classy$where(["A"], [Size, "$A"]),
  methods: (self, A) => ({
    size(chain) { return "chain of " + A.size(chain.head); },
  }),
});
const Safe = /*#__PURE__*/ classy$typeClass({
  name: "Safe",
  methods: {
    safe: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).safe)(...args);
        return find(args[0]).safe(...args);
      },
    },
  },
});
classy$instance(Safe, classy$origin, {
  for: ["$T"],
  takesUnion: classy$takesUnion,
  where: classy$where(["T"], [Size, "$T"]),
  methods: (self, T) => ({
    safe(value) { return T.size(value); },
  }),
}, {
  for: ["unknown"],
  takesUnion: classy$takesUnion,
  methods: (self) => ({
    safe() { return "hidden"; },
  }),
});
const ring = { ...Chain.new({ head: 1 }) };
ring.next = ring;
print(
  "a value shows its type arguments",
  () => [Size.size(Some.new({ value: 1 })), Size.size(Some.new({ value: null, more: { items: ["a"] } }))],
  () => [Size.size(Count.new({ value: 1 })), (classy$summoned26.instance ?? classy$summon(classy$summoned26, Size, Count)).size(Count.new({ value: 1 }))],
  () => (classy$summoned27.instance ?? classy$summon(classy$summoned27, Size, Option, Option)).size(Some.new({ value: "a" })),
  () => Size.size(Some.new({ value: 1, more: { items: ["a"] } })),
  () => [Size.size(ring), has(Size, ring), has(Size, Chain.new({ head: 1, next: Chain.new({ head: true }) }))],
  () => [Safe.safe(ring), Safe.safe(Chain.new({ head: true }))],
);

const Column = /*#__PURE__*/ classy$typeClass({
  name: "Column",
  methods: {
    sql: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).sql)(...args);
        return find(args[0]).sql(...args);
      },
    },
  },
});
classy$instance(Column, classy$origin, {
  for: ["$A"],
  takesUnion: classy$takesUnion,
  where: classy$where(["A"], [NotNullable, "$A"]),
  methods: (self, A) => ({
    sql() { return "NOT NULL"; },
  }),
}, {
  for: ["$A"],
  takesUnion: classy$takesUnion,
  where: classy$where(["A"], [Nullable, "$A"]),
  methods: (self, A) => ({
    sql() { return "NULL"; },
  }),
});
classy$instance(Column, classy$origin, {
  for: ["boolean"],
  methods: (self) => ({
    sql() { return "FLAG"; },
  }),
});
print(
  "a union is tried whole",
  () => [(classy$summoned28.instance ?? classy$summon(classy$summoned28, Column)).sql("s"), (classy$summoned29.instance ?? classy$summon(classy$summoned29, Column)).sql(true)],
  () => [(classy$summoned30.instance ?? classy$summon(classy$summoned30, Column)).sql("s"), (classy$summoned31.instance ?? classy$summon(classy$summoned31, Column)).sql(true)],
);

class Thenable {}
Object.defineProperty(Thenable, Symbol.hasInstance, { value: (value: unknown) => typeof Object(value).then === "function" });
classy$instance(Size, classy$origin, {
  for: [["named", "Thenable", Thenable]],
  outruns: classy$outrun,
  methods: (self) => ({
    size() { return "later"; },
  }),
});
print(
  "Symbol.hasInstance decides",
  () => [Size.size({ then() {} }), Size.size(Promise.resolve()), has(Size, {}), has(Size, new Thenable())],
  () => classy$summon(classy$summoned32, Size, Thenable).size({ then() {} }),
);

const Both = /*#__PURE__*/ classy$typeClass({
  name: "Both",
  extends: [Size, Join],
  methods: {},
  features: [classy$combination],
});
print("a combination lists its instances", () => Array.from(instances(Both).keys()));
