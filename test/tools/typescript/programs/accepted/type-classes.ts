import { defclass, definst, deftypeclass, infix, summon } from "classy.macro";
import { Animal } from "./animal.js";
import { Dog } from "./dog.js";
import { typeOf } from "./expect.js";
import { Monoid, Semigroup, Show } from "./show.js";

definst(Show)`orphan; for Animal; show(animal) { return animal.tricks.join() }`;
export const product = definst(Monoid)`local; for number; concat(a, b) { return a * b } empty() { return 1 }`;

typeOf(Show.loud([1, [2n], Dog.new("Pug"), { count: 1 }])).is<string>();
typeOf(Monoid.concat("a", "b")).is<string>();
typeOf(summon(Monoid)`string`).is<Monoid<string>>();
typeOf(summon(Show)`Dog[]`).is<Show<Dog[]>>();
typeOf(product.concatAll([2, 3])).is<number>();
typeOf({ ...product }.empty()).is<number>();
typeOf(infix(Semigroup)`${"a"} <> ("b" <> ${"c"})`).is<string>();
typeOf([1].map(Show.show)).is<string[]>();

// What is not concrete is left to the running program.
export const showAny = <T>(value: T, values: T[], other: unknown) =>
  Show.show(value) + Show.show(values) + Show.show(other);

// Deriving, predicates, enums, literals, and methods that come from the class.
export const Point = defclass`deriving Show; x = 0;`;
const Label = defclass`text = ""; show(this) { return this.text }`;
definst(Show)`for Label`;
const isShort = (value: unknown): value is string => typeof value === "string" && value.length < 3;
definst(Show)`orphan; for ${isShort}; show(text) { return text.trim() }`;
enum Colour {
  Red,
  Green,
}
definst(Show)`for ${Colour}; show(colour) { return Colour[colour] }`;
definst(Show)`orphan; for true; show() { return "yes" }`;
export const shown = [Show.show(Point.new()), Show.show(Label.new()), Show.show("a"), Show.show(true)];

// Chains, several parameters with a bound, combinations and structural type classes.
const Stringify = deftypeclass`lawless; abstract stringify(a): string;`;
definst(Stringify)`for T; where T: Show; stringify(a) { return T.show(a) }`
  .else`for unknown; stringify() { return "(opaque)" }`;
Stringify.stringify(new Date());

const Meet = deftypeclass`<A, B extends Animal>; lawless; abstract meet(a: A, b: B): string;`;
definst(Meet)`for string, Dog; meet(name, dog) { return name + dog.breed }`;
Meet.meet("Ann", Animal.new());

const Printable = deftypeclass`extends Show, Semigroup; lawless;`;
typeOf(summon(Printable)`string`.concat("a", "b")).is<string>();

const Sized = deftypeclass`structural; lawless; abstract size(a: T): number;`;
Sized.size({ size: () => 1 });

definst("codec/Encode@1")`for Point; encode(point) { return point.x }`;

export function inFunction() {
  const Local = deftypeclass`lawless; abstract id(a: T): T;`;
  const Enclosed = defclass`deriving Show; y = 0;`;
  definst(Local)`for number; id(a) { return a }`;
  return Show.show(Enclosed.new()) + Local.id(1);
}
