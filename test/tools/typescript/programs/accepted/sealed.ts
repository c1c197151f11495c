import { defclass, definst, type Struct } from "classy.macro";
import { typeOf } from "./expect.js";
import { Show } from "./show.js";

export const Figure = defclass.sealed("geometry/Figure")`
  colour: "red" | "blue" = "red";
  abstract area(this): number;
  paint(this, colour: "red" | "blue"): this { return { ...this, colour } }
  isRound(this) { return this.__struct__ === "Orb" && this.radius > this.area() }
`;
export const Orb = defclass`
  extends Figure;
  radius = 1;
  static UNIT = Orb.new();
  area(this) { return this.radius ** 2 }
  grow(this) { return { ...this, radius: this.radius + 1 } }
`;
export const Polygon = defclass`extends Figure; abstract; corners: number;`;
export const Oblong = defclass`
  extends Polygon;
  corners = 4;
  width = 1;
  area(this) { return this.width * this.corners }
`;
export const Slab = defclass`extends Oblong; glazed = false; area(this) { return super.area() + 1 }`;
export const Curve = defclass`extends Figure; abstract; bend = 1; size(this) { return this.area() * this.bend }`;

export function widthOf(figure: Figure): number {
  switch (figure.__struct__) {
    case "Orb":
      return (typeOf(figure).is<Orb>(), figure.radius);
    case "Oblong":
    case "Slab":
      return figure.width;
    default:
      return figure satisfies never;
  }
}

const literal: Figure = { __struct__: "Orb", colour: "red", radius: 2 };
const figures: Figure[] = [literal, Slab.new(), Orb.grow(Orb.UNIT)];
export const records: Record<string, unknown>[] = figures;
export const names: { [Each in Figure as Each["__struct__"]]: keyof Each } = {
  Orb: "radius",
  Oblong: "width",
  Slab: "glazed",
};
export const labels: Record<keyof Orb, string> = { __struct__: "", colour: "", radius: "" };
typeOf(figures[0]!.__struct__).is<"Orb" | "Oblong" | "Slab">();
typeOf(Orb.new().__struct__).is<"Orb">();
typeOf(Figure.paint(Orb.new(), "blue")).is<Orb>();
typeOf(figures.filter(Polygon.is)).is<Oblong[]>();
typeOf(figures.filter((figure) => !Polygon.is(figure))).is<Orb[]>();
typeOf(figures.map(Figure.dispatch.area)).is<number[]>();
typeOf(null! as Struct<typeof Figure>).is<Figure>();
typeOf(null! as Extract<Figure, { glazed: boolean }>).is<Slab>();

// One class is a family too, and a subclass in a function is known by its tag.
export const Spot = defclass.sealed`x = 0;`;
export const origin: Spot = { __struct__: "Spot", x: 0 };
export const Token = defclass.sealed`deriving Show; length = 0;`;
export function word(): Token {
  const Word = defclass`extends Token; letters = 1;`;
  return Word.new({ letters: 2 });
}
typeOf(word().__struct__).is<"Token" | "Word">();

// Generic families
export const Result = defclass.sealed`
  <out T, out E = string>
  abstract map<U>(this, change: (value: T) => U): Result<U, E>;
  or(this, otherwise: T): T { return this.__struct__ === "Ok" ? this.value : otherwise }
`;
export const Ok = defclass`
  <V>
  extends Result<V, never>;
  value: V;
  map<U>(this, change: (value: V) => U): Result<U, never> { return Ok.new({ value: change(this.value) }) }
`;
export const Failed = defclass`
  <E>
  extends Result<never, E>;
  error: E;
  map<U>(this, _change: (value: never) => U): Result<U, E> { return this }
`;
export function unwrap<T, E>(result: Result<T, E>): T | E {
  return result.__struct__ === "Ok" ? result.value : result.error;
}
const parse = (text: string): Result<number> =>
  text ? Ok.new({ value: 1 }) : { __struct__: "Failed", error: text };
const parsed = parse("1");
typeOf(Result.dispatch.map(parsed, String)).is<Result<string, string>>();
typeOf(Result.or(parsed, 0)).is<number>();
typeOf(Ok.is(parsed) ? parsed.value : parsed.error).is<number | string>();

export const List = defclass.sealed`<T> abstract;`;
export const Nil = defclass`extends List<never>;`;
export const Cons = defclass`<T> extends List<T>; head: T; tail: List<T> = Nil.new();`;
export const lengthOf = <T>(list: List<T>): number => (Nil.is(list) ? 0 : 1 + lengthOf(list.tail));

export const Term = defclass.sealed`<T> abstract run(this): T;`;
export const Truth = defclass`extends Term<boolean>; run(this) { return true }`;
export const Count = defclass`<N extends number> extends Term<N>; count: N; run(this) { return this.count }`;
export const Many = defclass`<T> extends Term<T[]>; items: T[]; run(this) { return this.items }`;
typeOf(null! as Term<boolean>["__struct__"]).is<"Truth" | "Count">();
export const truth: boolean = Term.dispatch.run(Truth.new());
typeOf(null! as keyof Truth).is<"__struct__">();
export const truths: [Term<boolean>, Record<string, unknown>] = [{ __struct__: "Truth" }, Truth.new()];
export const evaluate = <T>(term: Term<T>): T => Term.dispatch.run(term);
export const terms: [Term<number>, Term<string[]>] = [Count.new({ count: 1 }), Many.new({ items: ["a"] })];
export const itemsOf = <T>(term: Term<T>): unknown[] => (term.__struct__ === "Many" ? term.items : []);

// Parents that are not sealed
export const Stamped = defclass`
  deriving Show;
  at = 0;
  name(this) {
    return "";
  }
  touch(this, at: number): this { return { ...this, at } }
  age(this) { return this.at + this.name().length }
`;
const Counted = { count: 0, double: (value: { count: number }) => value.count * 2 };
export const Signal = defclass.sealed`extends Stamped, Counted; abstract;`;
export const Ping = defclass`
  extends Signal;
  was "Poke";
  name(this) { return "ping" }
  age(this): number { return super.age() + this.touch(1).at + this.double() }
`;
export const Pong = defclass`extends Signal; reply = ""; name(this) { return this.reply }`;
const signal = null! as Signal;
typeOf(Pong.touch(Pong.new({ at: 1 }), 2)).is<Pong>();
typeOf(Signal.dispatch.age(signal)).is<number>();
Show.show(signal);
Show.show(word());

definst(Show)`for Orb; show(orb) { return String(orb.radius) }`;
definst(Show)`for Polygon; show(polygon) { return String(polygon.corners) }`;
figures.map((figure) => Show.show(figure));
