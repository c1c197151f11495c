import { samePrimitive } from "../data/eq/forms.ts";
import { EqByType } from "../data/eq/typed.ts";
import { builtIn, derivedMethods, structuralMethods, untypedMethods } from "./bridge/methods.ts";
import { standOn } from "./bridge/stand-on.ts";
import { definst, deftypeclass } from "classy.macro";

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
    return derivedMethods(Eq, this, shape);
  }
  @derive sum(shape) {
    return derivedMethods(Eq, this, shape);
  }
  @derive enumeration(shape) {
    return derivedMethods(Eq, this, shape);
  }
  @derive union(shape) {
    return structuralMethods(Eq, this, shape);
  }
  @derive object(shape) {
    return structuralMethods(Eq, this, shape);
  }
  @derive tuple(shape) {
    return structuralMethods(Eq, this, shape);
  }
  @derive dynamic() {
    return untypedMethods(Eq);
  }
`;

definst(Eq)`
  for number | string | boolean | bigint | symbol | null | undefined;
  equal(a, b) {
    return samePrimitive(a, b);
  }
`;

definst(Eq)`
  for Date;
  equal(a, b) {
    return builtIn(this).equal(a, b);
  }
`;

definst(Eq)`
  for Array<T>;
  where T: Eq;
  equal(a, b) {
    return builtIn(this, T).equal(a, b);
  }
`;

definst(Eq)`
  for Set<T>;
  where T: Eq;
  equal(a, b) {
    return builtIn(this, T).equal(a, b);
  }
`;

definst(Eq)`
  for Map<K, V>;
  where K: Eq, V: Eq;
  equal(a, b) {
    return builtIn(this, K, V).equal(a, b);
  }
`;

definst(Eq)`
  for Record<K, V>;
  where V: Eq;
  equal(a, b) {
    return builtIn(this, V).equal(a, b);
  }
`;

standOn(Eq, EqByType);
