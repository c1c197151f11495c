import { derives as classy$derives, deriving as classy$deriving, derivingDescribed as classy$derivingDescribed, missingField as classy$missingField, openClass as classy$openClass, openSubclass as classy$openSubclass, operator as classy$operator, summon as classy$summon, via as classy$via } from "classy.macro/helpers/1";
import { Hash$byValue as Hash, Json$byValue as Json, Monoid, product, Semigroup, Show$byValue as Show, sum } from "classy.macro/prelude";

const Sample = classy$derives(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Sample",
  build(fields, tag) {
    const { value = null } = fields ?? {};
    return { __struct__: tag, value };
  },
  defaults: { value: null },
}), Show, Hash, Json);
const Blank = classy$derives(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Blank",
  build(fields, tag) {
    return { __struct__: tag };
  },
}), Show);
const values = [-0, NaN, 2n, 'a "b"', [undefined], new Date(0), new Set([1]), new Map([[{ "a b": 1 }, true]]), {}];
for (const value of values) {
  const sample = Sample.new({ value });
  console.log(Show.show(sample), Hash.hash(sample), JSON.stringify(Json.encode(sample)));
}
console.log(Show.show([Blank.new(), new Date(NaN), new Set(), Symbol("s")]));

const Factor = classy$deriving(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Factor",
  build(fields, tag) {
    const { by = 1 } = fields ?? {};
    return { __struct__: tag, by };
  },
  defaults: { by: 1 },
}), [Monoid, classy$via(() => ["named", "product", product])]);
function Stats$seen$default() { return new Set(); }
const Stats = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Stats",
  build(fields, tag) {
    const { log = "", factor = classy$missingField(tag, "factor"), seen = Stats$seen$default() } = fields ?? {};
    return { __struct__: tag, log, factor, seen };
  },
  types: { factor: () => ["named", "Factor", Factor], seen: ["Set", "number"] },
  defaults: { log: "", factor: void 0, seen: Stats$seen$default },
  descendants: { Detailed: () => Detailed },
}), Monoid);
const Detailed = /*#__PURE__*/ classy$openSubclass(classy$origin, [Stats], {
  tag: "Detailed",
  build(fields, tag) {
    const { log = "", factor = classy$missingField(tag, "factor"), seen = Stats$seen$default(), lines = [] } = fields ?? {};
    return { __struct__: tag, log, factor, seen, lines };
  },
  defaults: { lines: () => [] },
});
const stats = (log, by) => Stats.new({ log, factor: Factor.new({ by }), seen: new Set([by]) });
console.log((classy$summoned2.instance ?? classy$summon(classy$summoned2, Monoid, Stats)).concatAll([stats("a", 2), stats("b", 3)]), (classy$summoned3.instance ?? classy$summon(classy$summoned3, Monoid, Detailed)).empty());
console.log(classy$operator(Semigroup, "\u003c>")(({ a: 1 }), ({ a: 2, b: 3 })), Semigroup.concat(new Map([[1, 2]]), new Map([[1, 3]])));
console.log((classy$summoned4.instance ?? classy$summon(classy$summoned4, Monoid)).concatAll([[[1]], [[2], [3]]]), sum.concatAll([1, 2, 3]));

const Count = classy$deriving(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Count",
  build(fields, tag) {
    const { total = classy$missingField(tag, "total") } = fields ?? {};
    return { __struct__: tag, total };
  },
  types: { total: "number" },
}), Semigroup);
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
