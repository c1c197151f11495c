import { defclass, definst, deftypeclass, summon } from "classy.macro";

// Type classes
const Same = deftypeclass`
  minimal equal | differ;
  equal(a: T, b: T): boolean { return !this.differ(a, b) }
  differ(a: T, b: T): boolean { return !this.equal(a, b) }
  @derive product(shape) {
    const fields = shape.fields.map(({ name, instance }) => ({ name, instance }));
    return { equal: (a, b) => fields.every(({ name, instance }) => instance.equal(a[name], b[name])) };
  }
  @derive sum({ caseOf }) {
    return { equal: (a, b) => caseOf(a) === caseOf(b) && caseOf(a).instance.equal(a, b) };
  }
`;
const Rank = deftypeclass`
  extends Same;
  abstract rank(a, b);
  @derive product() { return { rank: (a, b) => 0 } }
  @derive sum({ cases, caseOf }) { return { rank: (a, b) => cases.indexOf(caseOf(a)) - cases.indexOf(caseOf(b)) } }
`;

// Types
const List = defclass`deriving Same; head = 0; tail: List | null = null;`;
const Coin = defclass`abstract; deriving Rank; value = 1;`;
const Heads = defclass`extends Coin;`;
const Tails = defclass`extends Coin;`;

// Instances
definst(Same)`for number | null; equal(a, b) { return a === b }`;
const lists = definst(Same)`local; for List; derived`;

// Calls
const [one, two] = [List.new(), List.new({ tail: List.new() })];
console.log(Same.equal(two, structuredClone(two)), Same.equal(two, one), Same.differ(one, two), lists.equal(two, one));
const [heads, tails] = [Heads.new(), Tails.new()];
console.log(Same.equal(heads, tails), Same.differ(heads, tails), Same.equal(heads, Heads.new()), Rank.equal(heads, tails));
console.log(Rank.rank(tails, heads), summon(Rank)`Coin`.rank(heads, tails), Same.equal(Coin.new(), Coin.new()));
