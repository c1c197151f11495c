import { derived as classy$derived, deriving as classy$deriving, missingField as classy$missingField, operator as classy$operator, summon as classy$summon, tagOf as classy$tagOf, via as classy$via } from "classy.macro/helpers/1";
import { Hash, Json, Monoid, product, Semigroup, Show, sum } from "classy.macro/prelude";

function Sample$build(fields, tag) {
  const { value: $0 = null } = fields ?? {};
  return { __struct__: tag, value: $0 };
}
function Sample$struct(fields) { return Sample$build(fields, "Sample"); }
const Sample = classy$deriving({
  struct: Sample$struct,
  new: Sample$struct,
  is: (value) => classy$tagOf(value) in Sample.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Sample",
    parents: [],
    defaults: { value: null },
    build: Sample$build,
    family: { __proto__: null, Sample: () => Sample },
  },
}, classy$origin, [Show, classy$derived], [Hash, classy$derived], [Json, classy$derived]);
function Blank$build(fields, tag) {
  return { __struct__: tag };
}
function Blank$struct(fields) { return Blank$build(fields, "Blank"); }
const Blank = classy$deriving({
  struct: Blank$struct,
  new: Blank$struct,
  is: (value) => classy$tagOf(value) in Blank.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Blank",
    parents: [],
    defaults: {},
    build: Blank$build,
    family: { __proto__: null, Blank: () => Blank },
  },
}, classy$origin, [Show, classy$derived]);
const values = [-0, NaN, 2n, 'a "b"', [undefined], new Date(0), new Set([1]), new Map([[{ "a b": 1 }, true]]), {}];
for (const value of values) {
  const sample = Sample.new({ value });
  console.log(Show.show(sample), Hash.hash(sample), JSON.stringify(Json.encode(sample)));
}
console.log(Show.show([Blank.new(), new Date(NaN), new Set(), Symbol("s")]));

function Factor$build(fields, tag) {
  const { by = 1 } = fields ?? {};
  return { __struct__: tag, by };
}
function Factor$struct(fields) { return Factor$build(fields, "Factor"); }
const Factor = classy$deriving({
  struct: Factor$struct,
  new: Factor$struct,
  is: (value) => classy$tagOf(value) in Factor.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Factor",
    parents: [],
    defaults: { by: 1 },
    build: Factor$build,
    family: { __proto__: null, Factor: () => Factor },
  },
}, classy$origin, [Monoid, classy$via(() => ["named", "product", product])]);
function Stats$seen$default() { return new Set(); }
function Stats$build(fields, tag) {
  const { log = "", factor = classy$missingField(tag, "factor"), seen = Stats$seen$default() } = fields ?? {};
  return { __struct__: tag, log, factor, seen };
}
function Stats$struct(fields) { return Stats$build(fields, "Stats"); }
const Stats = classy$deriving({
  struct: Stats$struct,
  new: Stats$struct,
  is: (value) => classy$tagOf(value) in Stats.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Stats",
    parents: [],
    defaults: { log: "", factor: void 0, seen: Stats$seen$default },
    build: Stats$build,
    family: { __proto__: null, Stats: () => Stats, Detailed: () => Detailed },
    types: () => ({ factor: ["named", "Factor", Factor], seen: ["Set", "number"] }),
  },
}, classy$origin, [Monoid, classy$derived]);
function Detailed$build(fields, tag) {
  const { log = "", factor = classy$missingField(tag, "factor"), seen = Stats$seen$default(), lines = [] } = fields ?? {};
  return { __struct__: tag, log, factor, seen, lines };
}
function Detailed$struct(fields) { return Detailed$build(fields, "Detailed"); }
const Detailed = {
  struct: Detailed$struct,
  new: Detailed$struct,
  is: (value) => classy$tagOf(value) in Detailed.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Detailed",
    parents: [Stats],
    defaults: { log: "", factor: void 0, seen: Stats$seen$default, lines: () => [] },
    build: Detailed$build,
    family: { __proto__: null, Detailed: () => Detailed },
  },
};
const stats = (log, by) => Stats.new({ log, factor: Factor.new({ by }), seen: new Set([by]) });
console.log((classy$summoned2.instance ?? classy$summon(classy$summoned2, Monoid, Stats)).concatAll([stats("a", 2), stats("b", 3)]), (classy$summoned3.instance ?? classy$summon(classy$summoned3, Monoid, Detailed)).empty());
console.log(classy$operator(Semigroup, "\u003c>")(({ a: 1 }), ({ a: 2, b: 3 })), Semigroup.concat(new Map([[1, 2]]), new Map([[1, 3]])));
console.log((classy$summoned4.instance ?? classy$summon(classy$summoned4, Monoid)).concatAll([[[1]], [[2], [3]]]), sum.concatAll([1, 2, 3]));

function Count$build(fields, tag) {
  const { total = classy$missingField(tag, "total") } = fields ?? {};
  return { __struct__: tag, total };
}
function Count$struct(fields) { return Count$build(fields, "Count"); }
const Count = classy$deriving({
  struct: Count$struct,
  new: Count$struct,
  is: (value) => classy$tagOf(value) in Count.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Count",
    parents: [],
    defaults: { total: void 0 },
    build: Count$build,
    family: { __proto__: null, Count: () => Count },
    types: () => ({ total: "number" }),
  },
}, classy$origin, [Semigroup, classy$derived]);
for (const [a, b] of [
  ["a", 1],
  [stats("a", 1), (classy$summoned5.instance ?? classy$summon(classy$summoned5, Monoid, Detailed)).empty()],
  [Count.new({ total: 1 }), Count.new({ total: 2 })],
]) {
  try {
    console.log("no error:", Semigroup.concat(a, b));
  } catch (error) {
    console.log(String(error));
  }
}
