import { OrdByType } from "../data/ord/index.ts";
import { comparePrimitives, type Ordering } from "../data/ord/primitives.ts";
import { builtIn, derivedMethods, structuralMethods, untypedMethods } from "./bridge/methods.ts";
import { standOn } from "./bridge/stand-on.ts";
import { Eq } from "./eq.ts";
import { definst, deftypeclass } from "classy.macro";

/** A total order that agrees with `Eq`. `null` comes before all else, and `NaN` after every other number. */
export const Ord = deftypeclass`
  extends Eq;

  /** -1 if a comes first, 1 if b does, and 0 if they are equal. */
  abstract compare(a: T, b: T): Ordering;
  /** The one that comes first, or a if they are equal. */
  min(a: T, b: T): T {
    return this.compare(a, b) <= 0 ? a : b;
  }
  /** The one that comes last, or a if they are equal. */
  max(a: T, b: T): T {
    return this.compare(a, b) >= 0 ? a : b;
  }

  @law unitResult(a: T, b: T) {
    return [-1, 0, 1].includes(this.compare(a, b));
  }
  @law agreesWithEqual(a: T, b: T) {
    return (this.compare(a, b) === 0) === this.equal(a, b);
  }
  @law antisymmetric(a: T, b: T) {
    return this.compare(a, b) === -this.compare(b, a);
  }
  @law transitive(a: T, b: T, c: T) {
    return this.compare(a, b) > 0 || this.compare(b, c) > 0 || this.compare(a, c) <= 0;
  }
  @law extremes(a: T, b: T) {
    const [first, last] = this.compare(a, b) <= 0 ? [a, b] : [b, a];
    return this.equal(this.min(a, b), first) && this.equal(this.max(a, b), last);
  }

  @derive product(shape) {
    return derivedMethods(Ord, this, shape);
  }
  @derive sum(shape) {
    return derivedMethods(Ord, this, shape);
  }
  @derive enumeration(shape) {
    return derivedMethods(Ord, this, shape);
  }
  @derive union(shape) {
    return structuralMethods(Ord, this, shape);
  }
  @derive object(shape) {
    return structuralMethods(Ord, this, shape);
  }
  @derive tuple(shape) {
    return structuralMethods(Ord, this, shape);
  }
  @derive dynamic() {
    return untypedMethods(Ord);
  }
`;

// One instance for them all would also be the one for `number | string`, which keeps the order that it is written in.
definst(Ord)`
  for number;
  compare(a, b) {
    return comparePrimitives(a, b);
  }
`;

definst(Ord)`
  for string;
  compare(a, b) {
    return comparePrimitives(a, b);
  }
`;

definst(Ord)`
  for boolean;
  compare(a, b) {
    return comparePrimitives(a, b);
  }
`;

definst(Ord)`
  for bigint;
  compare(a, b) {
    return comparePrimitives(a, b);
  }
`;

definst(Ord)`
  for null | undefined;
  compare(a, b) {
    return comparePrimitives(a, b);
  }
`;

definst(Ord)`
  for Date;
  compare(a, b) {
    return builtIn(this).compare(a, b);
  }
`;

definst(Ord)`
  for Array<T>;
  where T: Ord;
  compare(a, b) {
    return builtIn(this, T).compare(a, b);
  }
`;

definst(Ord)`
  for Set<T>;
  where T: Ord;
  compare(a, b) {
    return builtIn(this, T).compare(a, b);
  }
`;

definst(Ord)`
  for Map<K, V>;
  where K: Ord, V: Ord;
  compare(a, b) {
    return builtIn(this, K, V).compare(a, b);
  }
`;

definst(Ord)`
  for Record<K, V>;
  where V: Ord;
  compare(a, b) {
    return builtIn(this, V).compare(a, b);
  }
`;

standOn(Ord, OrdByType);
