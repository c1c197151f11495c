import { definst, deftypeclass } from "classy.macro";
import { Eq } from "./eq.ts";
import { hashArray, hashMap, hashRecord, hashSet } from "./hash/collections.ts";
import { hashFields, hashItems, hashProperties, hashUntyped } from "./hash/derive.ts";
import { hashPrimitive } from "./hash/primitives.ts";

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
    return { hash: hashFields(shape) };
  }
  @derive sum(shape) {
    return { hash: (value: T) => shape.caseOf(value).instance.hash(value) };
  }
  @derive object(shape) {
    return { hash: hashProperties(Hash, shape) };
  }
  @derive tuple(shape) {
    return { hash: hashItems(shape) };
  }
  @derive enumeration() {
    return { hash: hashPrimitive };
  }
  @derive dynamic() {
    return { hash: hashUntyped(Hash, this.hash) };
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
    return hashArray(items, T.hash);
  }
`;

definst(Hash)`
  for Set<T>;
  where T: Hash;
  hash(items) {
    return hashSet(items, T.hash);
  }
`;

definst(Hash)`
  for Map<K, V>;
  where K: Hash, V: Hash;
  hash(map) {
    return hashMap(map, V.hash, K.hash);
  }
`;

definst(Hash)`
  for Record<K, V>;
  where V: Hash;
  hash(record) {
    return hashRecord(record, V.hash);
  }
`;
