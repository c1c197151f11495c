import { defclass, type Struct } from "classy.macro";
import { Animal, Shape } from "./animal.js";
import { Dog } from "./dog.js";
import { typeOf } from "./expect.js";

export const rex = Dog.new("Pug");
typeOf(rex).is<Dog>();
typeOf(rex).is<Struct<typeof Dog>>();
typeOf(rex.legs).is<number>();
typeOf(rex.chip).is<number>();
typeOf(rex.tricks).is<string[]>();
typeOf(rex.mood).is<"calm" | "wild">();
typeOf(rex.owner).is<string | null>();
typeOf(Dog.alarm(rex)).is<string>();
typeOf(Dog.kingdom()).is<string>();
typeOf(Animal.dispatch.learn(rex, "sit")).is<Dog>();
typeOf(Animal.dispatch.itself(rex)).is<Dog>();
typeOf([rex].map(Animal.dispatch.sound)).is<string[]>();
export const pets: Animal[] = [rex, { ...rex, legs: 3 }, Animal.enrage(rex), Animal.new({ legs: undefined })];
export const copy = Dog.struct({ ...rex, breed: "Boxer" });
export const { dispatch, struct } = Dog;
export const tag: string = rex.__struct__;
export const isDog = rex.__struct__ === "Dog";

export function narrow(value: unknown, animal: Animal) {
  if (Dog.is(value)) typeOf(value).is<Dog>();
  if (Dog.is(animal)) typeOf(animal).is<Dog>();
  else typeOf(animal).is<Animal>();
  typeOf(pets.filter(Dog.is)).is<Dog[]>();
}

// Generic classes and methods.
export const Box = defclass`
  <T>;
  value: T;
  new(value: T) { return Box.struct({ value }) }
  get(this) { return this.value }
  map<U>(this, change: (value: T) => U): Box<U> { return Box.new(change(this.get())) }
  set(this, value: T): this { return { ...this, value } }
  text(this) { return this.map<string>(String) }
  async *each(this) { yield this.value }
`;
export const Counter = defclass`
  extends Box<number>;
  value = 0;
  get(this) { return super.get() + 1 }
  set(this, value: number): this { return { ...this, value: Math.abs(value) } }
`;
typeOf(Box.struct({ value: 1 })).is<Box<number>>();
typeOf(Box.map(Box.new(1), (value) => [value])).is<Box<number[]>>();
typeOf(Box.dispatch.get(Counter.new())).is<number>();
typeOf(Box.dispatch.set(Counter.new(), 2).value).is<number>();
typeOf(Box.text(Box.new(true))).is<Box<string>>();

export const Option = defclass`<T>; abstract orElse(this, other: T): T;`;
export const Some = defclass`<T>; extends Option<T>; value: T; orElse(this, _other: T) { return this.value }`;
export function unwrap(option: Option<Date>) {
  if (Some.is(option)) typeOf(option.value).is<Date>();
  typeOf(Option.dispatch.orElse(option, new Date())).is<Date>();
}

// Overloads, recursion and narrowing of fields.
export const Tree = defclass`
  label = "";
  parent: Tree | null = null;
  children: Tree[] = [];
  at(this, index: number): Tree;
  at(this, label: string): Tree[];
  at(this, key: number | string) {
    return typeof key === "number" ? this.children[key]! : this.children.filter(({ label }) => label === key);
  }
  depth(this): number { return this.parent ? Tree.depth(this.parent) + 1 : 0 }
  isChild(this): this is Tree & { parent: Tree } { return this.parent !== null }
  first(this) { const self = this.at(0); return self.label + ${1 + 2}.toFixed() }
`;
typeOf(Tree.at(Tree.new(), 0)).is<Tree>();
typeOf(Tree.dispatch.at(Tree.new(), "a")).is<Tree[]>();

// Several parents, abstract methods and plain objects.
const Sized = defclass`size = 1; area(this) { return this.size ** 2 }`;
export const Tile = defclass`
  extends Shape, Sized, ${{ colour: "red", paint: (tile: { colour: string }) => tile.colour }};
  grow(this, by: number): this { return { ...this, size: this.size + by + this.area() + this.paint().length } }
`;
export const shape: Shape = Tile.new({ colour: "blue" });
typeOf(Shape.dispatch.grow(Tile.new(), 1)).is<Tile>();
typeOf(Tile.paint(Tile.new())).is<string>();

const Unpainted = defclass`extends ${{ paint: () => "red" }}; paint() { return "none" }`;
typeOf(Unpainted.paint()).is<string>();

// A type of the user's own, a field and a method with one name, and every kind of place.
export const Named = defclass`name = ""; name(this) { return this.name.length } twice(this) { return this.name() * 2 }`;
export type Named = Struct<typeof Named> & { readonly extra?: true };
typeOf(Named.twice(Named.new())).is<number>();

export function local(start: number) {
  const Inner = defclass`count = start;`;
  const inner: Inner = Inner.new();
  return inner.count;
}
typeOf(local(1)).is<number>();
const make = (start: bigint) => defclass("Made")`count = start;` satisfies object;
typeOf(make(1n).new().count).is<bigint>();
export default defclass("Default")`
  // @ts-expect-error -- directives work in a template
  wrong: number = "";
`;

// Names that the typed form must not depend on.
export const Record = defclass`id = 0;`;
export const Omit = defclass`extends Record;`;
typeOf(Omit.new().id).is<number>();
