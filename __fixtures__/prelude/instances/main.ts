import { defclass, infix, summon } from "classy.macro";
import { Hash, Json, Monoid, product, Semigroup, Show, sum } from "classy.macro/prelude";

const Sample = defclass`deriving Show, Hash, Json; value;`;
const Blank = defclass`deriving Show;`;
const values = [-0, NaN, 2n, 'a "b"', [undefined], new Date(0), new Set([1]), new Map([[{ "a b": 1 }, true]]), {}];
for (const value of values) {
  const sample = Sample.new({ value });
  console.log(Show.show(sample), Hash.hash(sample), JSON.stringify(Json.encode(sample)));
}
console.log(Show.show([Blank.new(), new Date(NaN), new Set(), Symbol("s")]));

const Factor = defclass`deriving Monoid via ${product}; by = 1;`;
const Stats = defclass`deriving Monoid; log = ""; factor: Factor; seen: Set<number> = new Set();`;
const Detailed = defclass`extends Stats; lines = [];`;
const stats = (log, by) => Stats.new({ log, factor: Factor.new({ by }), seen: new Set([by]) });
console.log(summon(Monoid)`Stats`.concatAll([stats("a", 2), stats("b", 3)]), summon(Monoid)`Detailed`.empty());
console.log(infix(Semigroup)`${{ a: 1 }} <> ${{ a: 2, b: 3 }}`, Semigroup.concat(new Map([[1, 2]]), new Map([[1, 3]])));
console.log(summon(Monoid)`number[][]`.concatAll([[[1]], [[2], [3]]]), sum.concatAll([1, 2, 3]));

const Count = defclass`deriving Semigroup; total: number;`;
for (const [a, b] of [
  ["a", 1],
  [stats("a", 1), summon(Monoid)`Detailed`.empty()],
  [Count.new({ total: 1 }), Count.new({ total: 2 })],
]) {
  try {
    console.log("no error:", Semigroup.concat(a, b));
  } catch (error) {
    console.log(String(error));
  }
}
