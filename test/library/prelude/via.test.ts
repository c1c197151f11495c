import { defclass, definst, deftypeclass, summon } from "classy.macro";
import { Eq, Hash, Json, Monoid, Ord, Semigroup, Show } from "classy.macro/prelude";
import { checkLaws } from "classy.macro/testing";
import { expect, test } from "vitest";

const caseless = definst(Eq)`local; for string; equal(a, b) { return a.toLowerCase() === b.toLowerCase() }`;

test("an optional field that is null goes by the field's own type", () => {
  const Alias = defclass`deriving Ord via string, Hash via string, Show via string; text?: string;`;
  const [none, a, b] = [null, "a", "b"].map((text) => Alias.new({ text }));
  expect([Eq.equal(none, a), Eq.equal(a, none), Eq.equal(none, Alias.new())]).toEqual([false, false, true]);
  const order = summon(Ord)`string | null`;
  expect([Ord.compare(none, a), Ord.compare(b, none), Ord.compare(a, b)]).toEqual([
    order.compare(null, "a"),
    order.compare("b", null),
    -1,
  ]);
  expect(Ord.max(none, a)).toEqual(Alias.new({ text: order.max(null, "a") }));
  expect([Show.show(none), Show.show(a)]).toEqual(["null", '"a"']);
  expect(Hash.hash(none)).toBe(Hash.hash(Alias.new()));
});

test("a local instance is never handed a value of another type", () => {
  const Login = defclass`deriving Eq via ${caseless}; name: string | number | null;`;
  const equal = (a, b) => Eq.equal(Login.new({ name: a }), Login.new({ name: b }));
  expect([equal("Ada", "ADA"), equal(1, 1), equal(null, null)]).toEqual([true, true, true]);
  expect([equal("1", 1), equal(null, "null"), equal(1, null)]).toEqual([false, false, false]);
});

test("a field with no type goes by its value", () => {
  const Note = defclass`deriving Eq via string; text;`;
  expect([Eq.equal(Note.new(), Note.new()), Eq.equal(Note.new({ text: "" }), Note.new())]).toEqual([
    true,
    false,
  ]);
});

test("the laws hold across both instances", async () => {
  const Same = deftypeclass`
    abstract same(a: T, b: T): boolean;
    @law symmetric(a: T, b: T) { return this.same(a, b) === this.same(b, a) }
  `;
  definst(Same)`for string | null; same(a, b) { return a === b }`;
  const Title = defclass`deriving Same via string; text?: string;`;
  expect(Same.same(Title.new(), Title.new())).toBe(true);
  expect(await checkLaws(Same, { seed: 1 })).toMatchObject({ failed: 0, skipped: 0 });
});

test("it is refused where nothing takes null, or where it could not be read back", () => {
  const Size = deftypeclass`abstract size(value: T): number;`;
  definst(Size)`for string; size(text) { return text.length }`;
  const Word = defclass`deriving Size via string, Json via string; text?: string;`;
  expect(() => Size.size(Word.new())).toThrow("its field holds null, which is not string");
  expect(() => Json.encode(Word.new())).toThrow("its field holds null, which is not string");
});

test("a value that the field's own type does not allow is still refused", () => {
  const Code = defclass`deriving Eq via string; text?: string;`;
  expect(() => Eq.equal(Code.new({ text: 1 }), Code.new({ text: "1" }))).toThrow("its field holds number");
});

test("flags of an enum combine, and other enums keep to their members", () => {
  enum Right {
    Read = 1,
    Write = 2,
    Run = 4,
  }
  enum Step {
    First = 1,
    Third = 3,
    Fourth = 4,
  }
  const union = definst(Monoid)`local; for number; concat(a, b) { return a | b } empty() { return 0 }`;
  const Rights = defclass`deriving Monoid via ${union}; granted: ${Right};`;
  const Steps = defclass`deriving Monoid via ${union}; step: ${Step};`;
  const [read, run] = [Right.Read, Right.Run].map((granted) => Rights.new({ granted }));
  expect([Semigroup.concat(read, run).granted, summon(Monoid)`Rights`.empty().granted]).toEqual([5, 0]);
  expect(() => Semigroup.concat(read, Rights.new({ granted: 8 }))).toThrow("its field would get number");
  expect(() => Semigroup.concat(Steps.new({ step: 1 }), Steps.new({ step: 4 }))).toThrow(
    "its field would get number",
  );
});
