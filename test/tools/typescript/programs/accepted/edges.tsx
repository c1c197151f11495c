import { defclass as define, definst, deftypeclass, summon } from "classy.macro";
import * as zoo from "./animal.js";
import { typeOf } from "./expect.js";
import { Show } from "./show.js";

// No semicolons, holes that begin a line, a dotted parent, and members with odd names.
// prettier-ignore
export const Bare = define`
  extends zoo.Animal
  for = "loop"
  "two words" = -1n
  size = 1 satisfies number
  flag = true as const
  nothing
  run(this) {
    const text = this.for
    ${(value: string) => value.length}(text)
    return this["sound"]()
  }
  "quoted name"(self, ...rest: number[]) { return rest.length + self.legs }
  // @ts-expect-error: JavaScript never calls it.
  toString(this) { return this.for }
`;
typeOf(Bare.new()["two words"]).is<bigint>();
typeOf(Bare.new().flag).is<true>();
typeOf(Bare.new().nothing).is<unknown>();
typeOf(Bare.dispatch["quoted name"](Bare.new(), 1)).is<number>();
typeOf(Bare.toString(Bare.new())).is<string>();

// A parent that builds its child, classes that hold each other, and an optional function in a field.
export const Egg = define`
  laidBy: Hen | null = null;
  onHatch?: (hen: Hen) => void;
  hatch(this) { const hen = Hen.new(); this.onHatch?.(hen); return hen }
`;
export const Hen = define`
  extends Egg;
  first = Egg.new();
  lay(this) { this.onHatch?.(this); return Egg.new({ laidBy: this }) }
`;
typeOf(Hen.lay(Egg.hatch(Egg.new()))).is<Egg>();

// Bounds and defaults of type parameters, a receiver with a type of its own, and a static function with its own.
export const Pair = define`
  <A extends string = string, B = number>;
  left: A;
  right: B;
  swap(this: Pair<A, string>) { return Pair.struct({ left: this.right, right: this.left }) }
  of<A extends string>(left: A) { return Pair.struct({ left, right: 0 }) }
  with<C,>(this, right: C) { return Pair.struct({ left: this.left, right }) }
`;
typeOf(Pair.of("a")).is<Pair<"a">>();
typeOf(Pair.swap(Pair.with(Pair.of("a"), "b"))).is<Pair<string, "a">>();

// A diamond, and a required field that a subclass gives a default.
const Top = define`id: string; name(this) { return this.id }`;
const Left = define`extends Top; id = "left";`;
const Right = define`extends Top; name(this) { return "right" }`;
const Bottom = define`extends Left, Right; name(this) { return super.name() + Right.name(this) }`;
export const right: Right = Bottom.new();

// Places.
export namespace Inside {
  export const Nested = define`depth = 1;`;
}
export const nested: Inside.Nested = Inside.Nested.new();
const First = define`a = 1;`,
  Second = define`extends First;`;
export { Second };
let Later = define("Later")`b = 1;`;
typeOf(Later.new().b).is<number>();
export const Child = define`extends ${define("Anonymous")`c = 1;`};`;
typeOf(Child.new().c).is<number>();
export function* each(sizes: number[]) {
  for (const size of sizes) yield define("Each")`size = size;`.new().size;
}

// A parent with no types.
declare const Untyped: any;
const Guess = define`extends Untyped; own = 1; go(this) { return this.unknown(this.other) + super.more() }`;
Guess.anything(Guess.new({ whatever: 1 }));

// Superclasses with type arguments, overloads and generic methods in a type class, and a proof of the user's.
const Convert = deftypeclass`
  <A, B>;
  extends Show<B>;
  lawless;
  abstract convert(from: A, like: B): B;
  apply<R>(from: A, like: B, then: (value: B) => R): R { return then(this.convert(from, like)) }
  label(from: A, like: B): string;
  label(from: A, like: B, width: number): string[];
  label(from: A, like: B, width?: number) { return width ? [""] : this.show(this.convert(from, like)) }
`;
definst(Convert)`for string, number; convert(from) { return Number(from) }`;
typeOf(Convert.apply("1", 0, (value) => [value])).is<number[]>();
typeOf(Convert.label("1", 0, 2)).is<string[]>();
const Always = deftypeclass`<A, B>; lawless; @derive proof() { return {} }`;
summon(Always)`string, Bare`;
export const quoted = definst(
  Show,
)`local; for string; show(text) { return text ? quoted.show("") : "" } @samples any(fc) { return fc }`;

// @ts-expect-error -- an abstract method is left open
export const Open = define`extends zoo.Shape;`;
export const Mute = define`
  extends zoo.Animal;
  // @ts-expect-error -- the override does not fit
  sound(this) { return null }
`;
