// Eq, Ord, Hash and Show each say what to do with each kind of data, and share the way through it. Types only.
import type { ClassyClass, Methods } from "../../helpers/values/class-format.ts";
import type { DataLink } from "../link.ts";
import type { Fields } from "../values/kinds.ts";

/** The one method of such a type class. `b` is there only if it takes two values. */
export type Step<Result> = (a: unknown, b?: unknown) => Result;

/** The step for a part: an item by its index and the array's length, a property by its key, 0 for a key of a `Map`. */
export type Parts<Result> = (place: string | number, length?: number) => Step<Result>;

/** Both values are of its kind. */
export type Form<Result> = (a: never, b: never, at: Parts<Result>) => Result;

export interface Walk<Result> {
  link: DataLink;
  method: string;
  /** By `kindOfValue`. A kind that is missing has no instance. */
  forms: Record<string, Form<Result> | undefined>;
  /** For values of the class with this tag. */
  fields(tag: string): (a: Fields, b: Fields, names: string[], steps: Step<Result>[]) => Result;
  /** For two values that no one instance serves. Only a type class that takes two has it. */
  unlike?(a: unknown, b: unknown): Result;
  /** The steps of the classes that it has met, and the link's `known` at that time. */
  byTag?: Record<string, Step<Result> | undefined>;
  known?: object;
  /** What reading types adds. */
  typed?: TypedWalk<Result>;
}

export interface TypedWalk<Result> {
  /** For a class that derives. */
  classStep(owner: ClassyClass): Step<Result>;
  /** For a value that has an instance of its own. */
  ownStep(value: unknown): Step<Result> | undefined;
  /** For two values with different instances, the closest that serves both. */
  commonStep(a: unknown, b: unknown): Step<Result> | undefined;
  /** The instance that somebody wrote for both values. */
  ownInstance(a: unknown, b: unknown): Methods | undefined;
}

/** A walk, with what only a type can tell it. Without those, it goes by the values. */
export interface Reading<Result> {
  walk: Walk<Result>;
  /** For values of two cases of a union or a family, by their places in it. */
  apart?(left: number, right: number): Result;
  /** For a derived union of literals, or an enum. */
  enumeration?(entries: { name: string; value: unknown }[]): Step<Result>;
  /** For a tuple whose last items are counted from its end. */
  endedTuple?: Form<Result>;
}
