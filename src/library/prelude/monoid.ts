import { definst, deftypeclass } from "classy.macro";
import { alike } from "../data/eq/alike.ts";
import { Semigroup } from "./semigroup.ts";
import { emptyFields, emptyItems } from "./semigroup/derive.ts";

/** A `Semigroup` with a value that changes nothing when it is joined to another. */
export const Monoid = deftypeclass`
  extends Semigroup;

  abstract empty(): T;
  /** Joins the items from left to right. With none, it gives the empty value. */
  concatAll(items: readonly T[]): T {
    return items.reduce((joined, item) => this.concat(joined, item), this.empty());
  }

  @law leftIdentity(a: T) {
    return alike(this.concat(this.empty(), a), a);
  }
  @law rightIdentity(a: T) {
    return alike(this.concat(a, this.empty()), a);
  }
  @law joinsAll(a: T, b: T, c: T) {
    return (
      alike(this.concatAll([]), this.empty()) &&
      alike(this.concatAll([a, b, c]), this.concat(this.concat(a, b), c))
    );
  }

  @derive product(shape) {
    return { empty: emptyFields<T>(shape) };
  }
  @derive tuple(shape) {
    return { empty: emptyItems<T>(shape) };
  }
`;

definst(Monoid)`
  for string;
  empty() {
    return "";
  }
`;

// Collections join all their parts in one pass, where the default would copy the result for each.
definst(Monoid)`
  for Array<T>;
  empty() {
    return [];
  }
  concatAll(items) {
    return items.flatMap((item) => [...item]);
  }
`;

definst(Monoid)`
  for Set<T>;
  empty() {
    return new Set();
  }
  concatAll(items) {
    return new Set(items.flatMap((item) => Array.from(item)));
  }
`;

definst(Monoid)`
  for Map<K, V>;
  empty() {
    return new Map();
  }
  concatAll(items) {
    return new Map(items.flatMap((item) => Array.from(item)));
  }
`;

definst(Monoid)`
  for Record<K, V>;
  empty() {
    return Object.fromEntries([]);
  }
  concatAll(items) {
    return Object.fromEntries(items.flatMap((item) => Object.entries(item)));
  }
`;

// Floating-point arithmetic rounds, so the laws hold only where the results are exact.

/** Numbers under addition. */
export const sum = definst(Monoid)`
  for number;
  local;
  concat(a, b) {
    return a + b;
  }
  empty() {
    return 0;
  }
  @samples arbitrary(fc) {
    return fc.integer();
  }
`;

/** Numbers under multiplication. */
export const product = definst(Monoid)`
  for number;
  local;
  concat(a, b) {
    return a * b;
  }
  empty() {
    return 1;
  }
  @samples arbitrary(fc) {
    return fc.integer({ min: -100_000, max: 100_000 });
  }
`;
