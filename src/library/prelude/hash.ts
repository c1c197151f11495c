import { hashPrimitive } from "../data/hash/primitives.ts";
import { HashByType } from "../data/hash/typed.ts";
import { builtIn, derivedMethods, structuralMethods, untypedMethods } from "./bridge/methods.ts";
import { standOn } from "./bridge/stand-on.ts";
import { Eq } from "./eq.ts";
import { definst, deftypeclass } from "classy.macro";

/** A number that is the same for values that `Eq` finds equal. It is not for cryptography. */
export const Hash = deftypeclass`
  extends Eq;

  /** The prelude's instances give an unsigned 32-bit integer. */
  abstract hash(value: T): number;

  @law integer(a: T) {
    return Number.isInteger(this.hash(a));
  }
  @law agreesWithEqual(a: T, b: T) {
    return !this.equal(a, b) || this.hash(a) === this.hash(b);
  }

  @derive product(shape) {
    return derivedMethods(Hash, this, shape);
  }
  @derive sum(shape) {
    return derivedMethods(Hash, this, shape);
  }
  @derive enumeration(shape) {
    return derivedMethods(Hash, this, shape);
  }
  @derive union(shape) {
    return structuralMethods(Hash, this, shape);
  }
  @derive object(shape) {
    return structuralMethods(Hash, this, shape);
  }
  @derive tuple(shape) {
    return structuralMethods(Hash, this, shape);
  }
  @derive dynamic() {
    return untypedMethods(Hash);
  }
`;

definst(Hash)`
  for number | string | boolean | bigint | symbol | null | undefined;
  hash(value) {
    return hashPrimitive(value);
  }
`;

definst(Hash)`
  for Date;
  hash(date) {
    return hashPrimitive(date.getTime());
  }
`;

definst(Hash)`
  for Array<T>;
  where T: Hash;
  hash(items) {
    return builtIn(this, T).hash(items);
  }
`;

definst(Hash)`
  for Set<T>;
  where T: Hash;
  hash(items) {
    return builtIn(this, T).hash(items);
  }
`;

definst(Hash)`
  for Map<K, V>;
  where K: Hash, V: Hash;
  hash(map) {
    return builtIn(this, K, V).hash(map);
  }
`;

definst(Hash)`
  for Record<K, V>;
  where V: Hash;
  hash(record) {
    return builtIn(this, V).hash(record);
  }
`;

standOn(Hash, HashByType);
