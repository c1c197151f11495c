import { definst, deftypeclass } from "classy.macro";
import { compareBy } from "./eq/alike.ts";
import { equalArrays, equalMaps, equalRecords, equalSets, samePrimitive } from "./eq/collections.ts";
import { equalCases, equalFields, equalItems, equalProperties, equalUntyped } from "./eq/derive.ts";
import { isDate } from "./values/kinds.ts";

/** Equality by content. As for the keys of a `Map`, `NaN` equals `NaN` and `-0` equals `0`. */
export const Eq = deftypeclass`
  minimal equal | notEqual;

  /** Whether the two have the same content. */
  @operator("==") equal(a: T, b: T): boolean {
    return !this.notEqual(a, b);
  }
  @operator("!=") notEqual(a: T, b: T): boolean {
    return !this.equal(a, b);
  }

  @law reflexive(a: T) {
    return this.equal(a, a);
  }
  @law symmetric(a: T, b: T) {
    return this.equal(a, b) === this.equal(b, a);
  }
  @law transitive(a: T, b: T, c: T) {
    return !(this.equal(a, b) && this.equal(b, c)) || this.equal(a, c);
  }
  @law negation(a: T, b: T) {
    return this.notEqual(a, b) === !this.equal(a, b);
  }

  @derive product(shape) {
    return { equal: equalFields(shape) };
  }
  @derive sum(shape) {
    return { equal: equalCases(Eq, shape) };
  }
  @derive union(shape) {
    return { equal: equalCases(Eq, shape) };
  }
  @derive object(shape) {
    return { equal: equalProperties(Eq, shape) };
  }
  @derive tuple(shape) {
    return { equal: equalItems(shape) };
  }
  @derive enumeration() {
    return { equal: samePrimitive };
  }
  @derive dynamic() {
    const equal = equalUntyped(Eq, this.equal);
    return { equal, notEqual: (a: unknown, b: unknown) => !equal(a, b) };
  }
`;

compareBy(Eq);

definst(Eq)`
  for number | string | boolean | bigint | symbol | null | undefined;
  equal(a, b) {
    return samePrimitive(a, b);
  }
`;

definst(Eq)`
  for Date;
  equal(a, b) {
    return isDate(a) && isDate(b) ? samePrimitive(a.getTime(), b.getTime()) : a === b;
  }
`;

definst(Eq)`
  for Array<T>;
  where T: Eq;
  equal(a, b) {
    return equalArrays(a, b, T.equal);
  }
`;

definst(Eq)`
  for Set<T>;
  where T: Eq;
  equal(a, b) {
    return equalSets(a, b, T.equal);
  }
`;

definst(Eq)`
  for Map<K, V>;
  where K: Eq, V: Eq;
  equal(a, b) {
    return equalMaps(a, b, V.equal, K.equal);
  }
`;

definst(Eq)`
  for Record<K, V>;
  where V: Eq;
  equal(a, b) {
    return equalRecords(a, b, V.equal);
  }
`;
