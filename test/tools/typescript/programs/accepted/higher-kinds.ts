import { defclass, definst, deftypeclass, type HasInstance, infix, type Kind, summon } from "classy.macro";
import { Iso } from "classy.macro/prelude";
import { Dog } from "./dog.js";
import { typeOf } from "./expect.js";
import { Either, Functor, Fail, Monad, Match, showAll, Traversable, twice } from "./functor.js";
import { Show } from "./show.js";

definst(Functor)`orphan; for Promise; map(promise, f) { return promise.then(f) }`;
definst(Functor)`
  orphan;
  for Map<K, V>;
  map(map, f) {
    return new Map([...map].map(([key, value]) => [key, f(value)]));
  }
`;
definst(Functor)`
  orphan;
  for Record;
  map(record, f) {
    return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, f(value)]));
  }
`;
definst(Monad)`
  orphan;
  for Either<E, A>;
  of(value) {
    return Match.new({ value });
  }
  flatMap(either, f) {
    return Either.dispatch.fold(either, (error) => Fail.new({ error }), f);
  }
`;

export class Stack<Key extends string, Item> {
  constructor(
    readonly key: Key,
    readonly items: Item[],
  ) {}
}
definst(Functor)`for Stack; map({ key, items }, f) { return new Stack(key, Functor.map(items, f)) }`;

// The instance takes the method from the class.
export const Capsule = defclass`
  <T>;
  content: T;
  map<U>(this, f: (content: T) => U): Capsule<U> { return Capsule.new({ content: f(this.content) }) }
`;
definst(Functor)`for Capsule`;

// An instance of another type class does not make the subclass the constructor.
definst(Show)`orphan; for Match<A>; show() { return "right" }`;

const Invariant = deftypeclass`
  <F>;
  lawless;
  abstract convert<A, B>(fa: F<A>, to: (a: A) => B, from: (b: B) => A): F<B>;
`;
const Step = defclass`<T>; next: (value: T) => T;`;
definst(
  Invariant,
)`for Step; convert(step, to, from) { return Step.new({ next: (b: ReturnType<typeof to>) => to(step.next(from(b))) }) }`;

declare const frozen: readonly number[];
declare const parsed: Either<string, number>;
const fixed = (n: number): string => n.toFixed();
const right = Match.new({ value: 1 });
const eithers = summon(Monad)`Either<string, unknown>`;
const lists = summon(Monad)`Array`;

typeOf(Functor.map([1], (n) => n.toFixed())).is<string[]>();
typeOf(Functor.map(frozen, (n) => [n])).is<number[][]>();
typeOf(Functor.map([Dog.new("Pug")], (dog) => dog)).is<Dog[]>();
typeOf(Functor.map(Promise.resolve(1), fixed)).is<Promise<string>>();
typeOf(Functor.map(new Map([[true, 1]]), fixed)).is<Map<boolean, string>>();
typeOf(Functor.map({ a: 1 }, fixed)).is<Record<string, string>>();
typeOf(Functor.map(new Stack("a", [1]), fixed)).is<Stack<"a", string>>();
typeOf(Functor.map(Capsule.new({ content: 1 }), fixed)).is<Capsule<string>>();
typeOf(Functor.map(parsed, fixed)).is<Either<string, string>>();
typeOf(Functor.map(right, fixed)).is<Either<never, string>>();
typeOf(Functor.map(Math.random() > 0.5 ? [1] : parsed, fixed)).is<string[] | Either<string, string>>();
typeOf(Functor.pair(["a"])).is<[string, string][]>();
typeOf(infix(Functor)`${[1]} map ${fixed}`).is<string[]>();
typeOf(Invariant.convert(Step.new({ next: (n: number) => n }), fixed, (text) => Number(text))).is<
  Step<string>
>();
Functor.map<number, string>([1], (n) => String(n));

typeOf(Monad.map([1], fixed)).is<string[]>();
typeOf(Monad.flatMap([1], (n) => [fixed(n)])).is<string[]>();
typeOf(Monad.flatMap(right, (n) => (n > 0 ? parsed : Fail.new({ error: "low" })))).is<
  Either<string, number>
>();
typeOf(Monad.ap([fixed], [1])).is<string[]>();
typeOf(Monad.flatten(Match.new({ value: parsed }))).is<Either<string, number>>();
typeOf(Monad.tap([1], (n) => [n, n])).is<number[]>();
typeOf(Monad.first([right, parsed])).is<Either<string, number>>();
typeOf(eithers.of(1)).is<Either<string, number>>();
typeOf(lists.map([1], fixed)).is<string[]>();

typeOf(Traversable.traverse(["1"], () => parsed, eithers)).is<Either<string, number[]>>();
typeOf(summon(Traversable)`Array`.traverse([1], (n) => [fixed(n)], lists)).is<string[][]>();
typeOf(Traversable.sequence([parsed, right], eithers)).is<Either<string, number[]>>();
typeOf(Traversable.firstOr([1], 0)).is<number>();
typeOf(Traversable.firstOr([] as ("a" | "b")[], "a")).is<"a" | "b">();
typeOf(Traversable.firstOr([1], null)).is<number | null>();
typeOf(Traversable.keep([1, "a"], (item) => typeof item === "string")).is<string[]>();

// What is expected back keeps a literal from being widened.
export const clicks: Either<string, { type: "click" }> = Functor.map(parsed, () => ({ type: "click" }));
export const modes: Either<string, "on" | "off"> = Functor.map(parsed, (n) => (n > 0 ? "on" : "off"));
export const steps: { type: "step" }[] = Monad.flatMap([1], () => [{ type: "step" }]);
export const nested: Either<string, { type: "step" }> = Monad.flatMap(parsed, () =>
  eithers.of({ type: "step" }),
);

// A constructor may stand beside other type parameters, and such an instance passes for its superclass's.
const Failing = deftypeclass`<E, F>; extends Monad<F>; lawless; abstract fail<A>(error: E): F<A>;`;
definst(Failing)`for string, Array; fail() { return [] }`;
typeOf(Traversable.traverse([1], (n) => [n], summon(Failing)`string, Array`)).is<number[][]>();

typeOf<Kind<Either<string, unknown>, boolean>>(null!).is<Either<string, boolean>>();
typeOf(twice<unknown[], number>(lists, [1])).is<number[]>();

export function generic<G, E, T>(
  monad: Monad<G>,
  items: T[],
  either: Either<E, T>,
  f: (item: T) => Kind<G, E>,
) {
  const wrapped: Either<E, T[]> = Functor.map(either, (item) => [item]);
  const all: Kind<G, E[]> = Traversable.traverse(items, f, monad);
  const again: Kind<G, E[]> = Traversable.sequence(items.map(f), monad);
  const length: Kind<G, number> = Functor.map(twice(monad, all), (errors) => errors.length);
  return [wrapped, again, length];
}

// A value whose type is a type parameter is of the constructor of its bound.
export function bounded<
  T,
  U extends number[],
  V extends Either<string, T>,
  W extends Map<string, T>,
  X extends readonly T[],
  Y extends Promise<T>,
>(list: U, either: V, map: W, items: X, later: Y) {
  typeOf(Functor.map(list, (n) => n.toFixed())).is<string[]>();
  typeOf(Monad.flatMap([1], () => list)).is<number[]>();
  typeOf(Functor.map(either, (item) => [item])).is<Either<string, T[]>>();
  typeOf(Traversable.sequence([either], eithers)).is<Either<string, T[]>>();
  typeOf(Monad.flatten([list])).is<number[]>();
  typeOf(Monad.first([list])).is<number[]>();
  typeOf(Functor.map(map, (item) => [item])).is<Map<string, T[]>>();
  typeOf(Functor.map(items, (item) => [item])).is<T[][]>();
  typeOf(Functor.map(later, (item) => [item])).is<Promise<T[]>>();
}
export const Parcel = defclass`
  <T>;
  deriving ${Functor};
  content: T;
  inspect(this, see: (wrapped: Parcel<T[]>) => void): this { see(Functor.map(this, (item) => [item])); return this }
`;
export const Maybe = defclass.sealed`
  <T>;
  abstract;
  deriving ${Functor};
  inspect(this, see: (wrapped: Maybe<T[]>) => void): this { see(Functor.map(this, (item) => [item])); return this }
`;
export const Nothing = defclass`extends Maybe<never>;`;
export const Just = defclass`<T>; extends Maybe<T>; value: T;`;
export const shout = <M extends Maybe<string>>(maybe: M): Maybe<string> =>
  Functor.map(maybe, (text) => text.toUpperCase());

export function local(): string[] {
  const Size = deftypeclass`<F>; lawless; abstract grow<A>(fa: F<A>): F<A[]>;`;
  const Pouch = defclass`<T>; items: T[] = [];`;
  definst(Size)`for Set; grow(set) { return new Set([[...set]]) }`;
  definst(Functor)`for Pouch; map(bag, f) { return Pouch.new({ items: bag.items.map(f) }) }`;
  typeOf(Size.grow(new Set([1]))).is<Set<number[]>>();
  return Functor.map([1], fixed);
}

function label<T extends { breed: string } & HasInstance<typeof Show, T>>(value: T): string {
  return value.breed + Show.show(value) + showAll([[value]]).join();
}
typeOf(showAll([1, 2])).is<string[]>();
label(Dog.new("Pug"));

// A spread may change the type of what a field holds.
export const Captioned = defclass`
  <A>;
  caption = "";
  item: A;
  put<B>(this, item: B): Captioned<B> { return { ...this, item } }
`;
export const Dated = defclass`<A>; extends Captioned<A>; day = 1;`;
definst(Functor)`for Captioned; map(each, f) { return { ...each, item: f(each.item) } }`;
definst(Functor)`for Dated; map(each, f) { return { ...each, item: f(each.item) } }`;
typeOf(Functor.map(Dated.new({ item: 1 }), String)).is<Dated<string>>();

// A bound may be on a class's parameter, and on either of two types.
export const Podium = defclass`
  <T extends HasInstance<typeof Show, T>>;
  items: T[];
  labels(this): string[] { return showAll(this.items) }
`;
typeOf(Podium.labels(Podium.new({ items: [1] }))).is<string[]>();
const forth = <A extends HasInstance<typeof Iso, A, B>, B>(a: A, b: B) => [a, b];
const back = <A, B extends HasInstance<typeof Iso, A, B>>(a: A, b: B) => [a, b];
export const pairs = [forth(1, 2), back("a", "b")];
