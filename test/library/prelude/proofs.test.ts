import { defclass, definst, deftypeclass, summon } from "classy.macro";
import {
  Equiv,
  Iso,
  IsTypeclassInstance,
  KnownType,
  NotNullable,
  NotSame,
  Nullable,
  Same,
  SameTypeConstructor,
  Show,
  StrictSubtype,
  Subtype,
  TypeId,
} from "classy.macro/prelude";
import { expect, test } from "vitest";

const Tool = defclass`deriving Show;`;
const Saw = defclass`extends Tool;`;
const Nail = defclass``;
const Crate = defclass`<T>; item: T;`;
const Sink = defclass`<A>; take: (item: A) => void;`;
const Drain = defclass`extends Sink<Tool>;`;
type Handler<Item> = (item: Item) => void;
const Feed = defclass`<A>; listen: Handler<Handler<A>>; rest: Feed<A> | null;`;
const Cell = defclass`<A>; item: A; sink: Sink<A>;`;
const Marked = defclass`<in A>; take(this, item: A) {}`;
const Label = defclass`<A>;`;
class Failure extends RangeError {}

test.each([
  [() => summon(Same)`Saw[], Array<Saw>`, () => summon(Same)`Saw, Tool`, "Saw is not the same type as Tool"],
  [() => summon(Same)`1 | 2, 2 | 1`, () => summon(Same)`1 | 2, 1`, "not the same"],
  [() => summon(NotSame)`Saw, Tool`, () => summon(NotSame)`Saw, Saw`, "Saw is the same type as Saw"],
  [() => summon(Subtype)`Saw, Tool`, () => summon(Subtype)`Tool, Saw`, "Tool is not a subtype of Saw"],
  [() => summon(Subtype)`Saw, Saw`, () => summon(Subtype)`Nail, Tool`, "not a subtype"],
  [() => summon(Subtype)`"a" | 1, string | number`, () => summon(Subtype)`string, "a"`, "not a subtype"],
  [() => summon(Subtype)`[Saw, Tool], Tool[]`, () => summon(Subtype)`Tool[], [Tool]`, "not a subtype"],
  [
    () => summon(Subtype)`Crate<Saw>, Crate<Tool>`,
    () => summon(Subtype)`Crate<Tool>, Crate<Saw>`,
    "not a subtype",
  ],
  [
    () => summon(Subtype)`Map<1, Saw>, Map<number, Tool>`,
    () => summon(Subtype)`Set<1>, 1[]`,
    "not a subtype",
  ],
  [
    () => summon(Subtype)`Sink<Tool>, Sink<Saw>`,
    () => summon(Subtype)`Sink<Saw>, Sink<Tool>`,
    "not a subtype",
  ],
  [
    () => summon(Subtype)`Sink<Saw>[], Sink<any>[]`,
    () => summon(Subtype)`Sink<Saw>, Cell<any>`,
    "not a subtype",
  ],
  [
    () => summon(Subtype)`Cell<Saw[]>, Cell<Array>`,
    () => summon(Subtype)`Cell<Saw[]>, Cell<Set>`,
    "not a subtype",
  ],
  [
    () => summon(Subtype)`Sink<Crate<Saw>>, Sink<Crate<any>>`,
    () => summon(Subtype)`Sink<Crate<Saw>>, Sink<Crate<Tool>>`,
    "not a subtype",
  ],
  [
    () => summon(StrictSubtype)`Sink<unknown>, Sink<Saw>`,
    () => summon(Equiv)`Sink<unknown>, Sink<Saw>`,
    "same values",
  ],
  [() => summon(Subtype)`Drain, Sink<Saw>`, () => summon(Subtype)`Drain, Sink<Nail>`, "not a subtype"],
  [
    () => summon(Subtype)`Feed<Saw>, Feed<Tool>`,
    () => summon(Subtype)`Feed<Tool>, Feed<Saw>`,
    "not a subtype",
  ],
  [
    () => summon(Subtype)`Cell<Saw>, Cell<Saw>`,
    () => summon(Subtype)`Cell<Saw>, Cell<Tool>`,
    "not a subtype",
  ],
  [
    () => summon(Subtype)`Marked<Tool>, Marked<Saw>`,
    () => summon(Subtype)`Marked<Saw>, Marked<Tool>`,
    "not a subtype",
  ],
  [
    () => summon(Subtype)`Label<Saw>, Label<Tool>`,
    () => summon(Subtype)`Label<Tool>, Label<Saw>`,
    "not a subtype",
  ],
  [() => summon(Subtype)`Failure, Error`, () => summon(Subtype)`Error, Failure`, "not a subtype"],
  [() => summon(Subtype)`null, unknown`, () => summon(Subtype)`unknown, object`, "not a subtype"],
  [() => summon(StrictSubtype)`Saw, Tool`, () => summon(StrictSubtype)`Saw, Saw`, "not a strict subtype"],
  [() => summon(Equiv)`boolean, true | false`, () => summon(Equiv)`boolean, true`, "same values"],
  [() => summon(Equiv)`Saw | Tool, Tool`, () => summon(Equiv)`Saw, Tool`, "same values"],
  [() => summon(Nullable)`Saw | null`, () => summon(Nullable)`Saw`, "Saw allows neither null nor undefined"],
  [() => summon(NotNullable)`null[]`, () => summon(NotNullable)`1 | undefined`, "allows null or undefined"],
  [
    () => summon(SameTypeConstructor)`1[], Saw[]`,
    () => summon(SameTypeConstructor)`1[], Set<1>`,
    "another type",
  ],
  [
    () => summon(IsTypeclassInstance)`Saw[], Show`,
    () => summon(IsTypeclassInstance)`Nail, Show`,
    "no Show for Nail",
  ],
  [
    () => summon(IsTypeclassInstance)`Show, Saw`,
    () => summon(IsTypeclassInstance)`Saw, Tool`,
    "not a type class",
  ],
  [() => summon(KnownType)`Saw[]`, () => summon(KnownType)`unknown[]`, "a part of it is unknown"],
  [() => summon(Iso)`Saw, Saw`, () => summon(Iso)`Saw, Nail`, "no instance is declared either way round"],
])("proof %# holds for one statement and not the other", (holds, fails, reason) => {
  expect(holds()).toBeTypeOf("object");
  expect(fails).toThrow(reason);
});

test("proofs choose between the links of a chain, by value too", () => {
  const Kind = deftypeclass`lawless; abstract kind(value: T): string;`;
  definst(Kind)`for T; where T: Subtype<Tool>; kind() { return "tool" }`
    .else`for T; where T: Subtype<Tool[]>; kind() { return "tools" }`
    .else`for T; where T: Nullable; kind() { return "nothing" }`
    .else`for T; where T: KnownType; kind() { return T.typeName() }`;
  const values = [Saw.new(), [Saw.new()], [Nail.new()], null, Nail.new(), 1];
  expect(values.map((value) => Kind.kind(value))).toEqual([
    "tool",
    "tools",
    "Array<Nail>",
    "nothing",
    "Nail",
    "number",
  ]);
});

test("TypeId is the same for one type, and differs for two", () => {
  const Alias = Failure;
  const Namesake = { Failure: class {} }.Failure;
  expect(summon(TypeId)`Saw | null`.typeId()).toBe(summon(TypeId)`null | Saw`.typeId());
  expect(summon(TypeId)`Failure`.typeId()).toBe(summon(TypeId)`Alias`.typeId());
  const ids = [
    summon(TypeId)`Failure`,
    summon(TypeId)`Namesake`,
    summon(TypeId)`1[]`,
    summon(TypeId)`"1"[]`,
    summon(TypeId)`[1]`,
  ];
  expect(new Set(ids.map(({ typeId }) => typeId())).size).toBe(ids.length);
});

test("an Iso works both ways", () => {
  const Name = defclass`text = "";`;
  definst(Iso)`for Name, string; to(name) { return name.text } from(text) { return Name.new({ text }) }`;
  expect(summon(Iso)`Name, string`.to(Name.new({ text: "a" }))).toBe("a");
  expect(summon(Iso)`string, Name`.to("a")).toEqual(Name.new({ text: "a" }));
});

test("coerce gives the value itself, also through a type class that extends two proofs", () => {
  const Both = deftypeclass`<A, B>; extends Same, Subtype; lawless;`;
  const value = [1];
  expect(summon(Same)`number[], number[]`.coerce(value)).toBe(value);
  expect(summon(Equiv)`Array<1 | 2>, Array<2 | 1>`.coerce(value)).toBe(value);
  expect(summon(Subtype)`1[], number[]`.coerce(value)).toBe(value);
  expect(summon(Both)`number[], number[]`.coerce(value)).toBe(value);
  expect(() => summon(Subtype)`number, string`.coerce(1)).toThrow("number is not a subtype of string");
});
