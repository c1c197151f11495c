import { defclass, definst, deftypeclass, summon } from "classy.macro";
import { Equiv, Monoid, NotSame, Nullable, Semigroup, StrictSubtype, Subtype } from "classy.macro/prelude";
import { classAskedFor } from "classy.macro/reflect";
import { Animal } from "./animal.js";
import { Dog } from "./dog.js";

export const joined: string = Monoid.concatAll(["a", "b"]);
export const pair: [string, number[]] = summon(Monoid)`[string, number[]]`.empty();
export const lists: number[] = Semigroup.concat([1], [2]);

const Column = deftypeclass`lawless; abstract sql(value: T): string;`;
definst(Column)`for A; where A: Nullable; sql() { return "NULL" }`;
summon(Column)`string | null`;

const Read = deftypeclass`lawless; abstract read(text: string): T;`;
const Line = defclass`text = "";`;
definst(Read)`for Line; read(text) { return classAskedFor(this, Line).new({ text }) }`;

// The same claims as the prelude's tests make when they run.
export const Sink = defclass`<A>; take: (item: A) => void;`;
export const Drain = defclass`extends Sink<Animal>;`;
type Handler<Item> = (item: Item) => void;
export const Feed = defclass`<A>; listen: Handler<Handler<A>>; rest: Feed<A> | null;`;
export const Badge = defclass`<A>;`;
summon(Subtype)`Sink<Animal>, Sink<Dog>`;
summon(Subtype)`Drain, Sink<Dog>`;
summon(Subtype)`Feed<Dog>, Feed<Animal>`;
summon(StrictSubtype)`Badge<Dog>, Badge<Animal>`;
summon(NotSame)`Badge<Dog>, Badge<Animal>`;
export const Intake = defclass`<in A>;`;
export const Funnel = defclass`<A>; extends Intake<A>;`;
summon(Subtype)`Funnel<Animal>, Funnel<Dog>`;
summon(Equiv)`Dog | Animal, Animal`;

enum Level {
  Low,
  High,
}
summon(StrictSubtype)`Level, number`;
