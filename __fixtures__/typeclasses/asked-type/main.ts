import { defclass, definst, deftypeclass, summon } from "classy.macro";
import { Eq, FromString, Hash, Json, Monoid, NotNullable, Nullable, Ord, Semigroup, Show } from "classy.macro/prelude";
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
definst(Ord)`for ${Priority}; derived`;
definst(Show)`for ${Priority}; derived`;
const Score = defclass`deriving Ord, Show; points = 0; level: Priority = 5; mood = 5 as Priority;`;
print(
  "a field has the type of its default",
  () => Show.show(Score.new({ points: 10 })),
  () => Show.show(Score.new({ points: [10] as never })),
  () => Ord.compare(Score.new({ points: 10 }), Score.new({ points: 5 })),
  () => [Show.show(10), Ord.compare(10, 5), Ord.compare(10, 7), Ord.compare(7, 10)],
);

const Log = defclass`text = "";`;
const Timed = defclass`extends Log; at = "noon"; static load() { return Promise.resolve(Log.new()) }`;
const Signed = defclass`extends Log; static fresh() { return Signed.new({ text: "own" }) }`;
const Name = defclass`deriving Monoid via string; text = "";`;
const Nick = defclass`extends Name;`;
const Fresh = deftypeclass`
  abstract fresh(): T;
  async load(): Promise<T> { return this.fresh() }
  pair(): T[] { return [this.fresh(), this.fresh()] }
  @derive product(shape) {
    return { fresh: () => shape.struct(Object.fromEntries(shape.fields.map((each) => [each.name, each.instance.fresh()]))) };
  }
`;
const Blank = defclass`static fresh() { return Blank.new() }`;
const Ruled = defclass`extends Blank; static fresh() { return Ruled.new() }`;
definst(Fresh)`for Blank`;
definst(Fresh)`for Log; fresh() { return Log.new() }`;
definst(Fresh)`for Error; fresh() { return new Error() }`;
definst(Fresh)`for string; fresh() { return "off" }`;
definst(Fresh)`for number | bigint; fresh() { return 0 }`;
definst(Json)`
  for Log;
  encode(log) { return log.text }
  decode(data) { return classAskedFor(this, Log).new({ text: String(data) }) }
`;
const Diary = defclass`deriving Fresh; entry = Timed.new();`;
print(
  "what is made has the type that was asked for",
  () => summon(Json)`Timed`.decode("hi"),
  () => summon(Json)`Log`.decode("hi"),
  () => summon(Json)`Array<Timed | null>`.decode(["hi", null]),
  () => summon(Fresh)`Ruled`.pair(),
  () => summon(Fresh)`Timed`.fresh(),
  () => summon(Fresh)`Signed`.pair(),
  () => summon(Fresh)`Diary`.fresh(),
  () => summon(Fresh)`RangeError`.fresh(),
  () => summon(Monoid)`Nick`.concatAll([]).__struct__ === "Name",
  () => summon(Fresh)`"on" | "off"`.fresh(),
  () => summon(Fresh)`"on"`.fresh(),
  () => summon(Fresh)`number | bigint`.fresh(),
  () => summon(Fresh)`bigint`.fresh(),
  () => summon(FromString)`"on"`.fromString("off"),
  () => summon(Semigroup)`"a" | "b"`.concat("a", "b"),
);
void summon(Fresh)`Timed`.load().catch((error) => console.log(String(error)));

const Names = defclass`deriving Monoid; pair: [string, string]; more: [string, string?] = [""]; some: readonly [number[]] = [[]];`;
print(
  "tuples go item by item",
  () => Monoid.concatAll([Names.new({ pair: ["a", "b"], more: ["e"] }), Names.new({ pair: ["c", "d"], more: ["f", "g"] })]),
  () => summon(Monoid)`[string, number[]]`.empty(),
  () => summon(Semigroup)`[number, string]`,
  () => summon(Show)`[number, ${Priority}][]`.show([[10, 10]]),
  () => summon(FromString)`[string, boolean]`.fromString("1, 1"),
  () => summon(FromString)`[string, boolean]`.fromString("1"),
);

class Money {
  cents = 1;
}
class Weight {
  cents = 1;
}
definst(Eq)`for Money; equal(a, b) { return a.cents === b.cents }`;
definst(Eq)`for Weight; equal(a, b) { return a.cents === b.cents }`;
definst(Eq)`for Log; equal(a, b) { return a.text === b.text }`;
definst(Eq)`for Timed; equal(a, b) { return a.at === b.at }`;
definst(Ord)`orphan; for "low" | "high"; compare(a, b) { return a === b ? 0 : a === "low" ? -1 : 1 }`;
const Join = deftypeclass`
  abstract join(a: T, b?: T): string;
  abstract all(items: readonly T[]): string;
  rest(label: string, ...items: T[]): string { return label + items.map((item) => this.join(item)) }
`;
definst(Join)`for number; join() { return "number" } all() { return "numbers" }`;
definst(Join)`for string; join() { return "string" } all() { return "strings" }`;
print(
  "every argument counts",
  () => [Eq.equal(new Money(), new Weight()), Eq.equal([new Money()], [new Weight()]), Eq.equal(new Money(), null)],
  () => [Eq.equal(Timed.new(), Signed.new()), summon(Eq)`Timed | Signed | null`.equal(Timed.new(), Signed.new())],
  () => [Ord.compare("low", "high"), summon(Ord)`"high" | "low"`.compare("low", "high")],
  () => [Ord.compare([], [1]), Ord.compare(null, 1), summon(Ord)`string | number`.compare("a", 1)],
  () => Ord.compare(1, "a"),
  () => [Eq.equal(1, /a/), Hash.equal(1, /a/)],
  () => Eq.equal(/a/, 1),
  () => [Join.join(1), Join.join(1, undefined), Join.all(["a"]), Join.rest("rest ", 1, "a")],
  () => Join.join(1, true),
  () => Join.all([1, "a"]),
  () => Join.all([]),
);

const Option = defclass`<A>; abstract;`;
const Some = defclass`<B>; extends Option<B>; value: B | null; more: { items: B[] } = { items: [] };`;
const Count = defclass`extends Some<number>;`;
const Chain = defclass`<A>; head: A; next: Chain<A> | null = null;`;
const Size = deftypeclass`abstract size(value: T): string;`;
definst(Size)`for number; size() { return "number" }`;
definst(Size)`for Option<number>; size() { return "numbers" }`;
definst(Size)`for Option<string>; size() { return "strings" }`;
definst(Size)`for Chain<A>; where A: Size; size(chain) { return "chain of " + A.size(chain.head) }`;
const Safe = deftypeclass`abstract safe(value: T): string;`;
definst(Safe)`for T; where T: Size; safe(value) { return T.size(value) }`.else`for unknown; safe() { return "hidden" }`;
const ring = { ...Chain.new({ head: 1 }) };
ring.next = ring;
print(
  "a value shows its type arguments",
  () => [Size.size(Some.new({ value: 1 })), Size.size(Some.new({ value: null, more: { items: ["a"] } }))],
  () => [Size.size(Count.new({ value: 1 })), summon(Size)`Count`.size(Count.new({ value: 1 }))],
  () => summon(Size)`Option<number> | Option<string>`.size(Some.new({ value: "a" })),
  () => Size.size(Some.new({ value: 1, more: { items: ["a"] } })),
  () => [Size.size(ring), has(Size, ring), has(Size, Chain.new({ head: 1, next: Chain.new({ head: true }) }))],
  () => [Safe.safe(ring), Safe.safe(Chain.new({ head: true }))],
);

const Column = deftypeclass`abstract sql(value: T): string;`;
definst(Column)`for A; where A: NotNullable; sql() { return "NOT NULL" }`.else`for A; where A: Nullable; sql() { return "NULL" }`;
definst(Column)`for boolean; sql() { return "FLAG" }`;
print(
  "a union is tried whole",
  () => [summon(Column)`string | null`.sql("s"), summon(Column)`boolean | null`.sql(true)],
  () => [summon(Column)`string | number`.sql("s"), summon(Column)`string | boolean`.sql(true)],
);

class Thenable {}
Object.defineProperty(Thenable, Symbol.hasInstance, { value: (value: unknown) => typeof Object(value).then === "function" });
definst(Size)`for Thenable; size() { return "later" }`;
print(
  "Symbol.hasInstance decides",
  () => [Size.size({ then() {} }), Size.size(Promise.resolve()), has(Size, {}), has(Size, new Thenable())],
  () => summon(Size)`number | Thenable`.size({ then() {} }),
);

const Both = deftypeclass`extends Size, Join;`;
print("a combination lists its instances", () => Array.from(instances(Both).keys()));
