import { definst, deftypeclass } from "classy.macro";
import { alike } from "../data/eq/alike.ts";
import { kindOfValue } from "../helpers/values/kind-of-value.ts";
import { concatFields, concatItems, mismatch } from "./semigroup/derive.ts";

/** Values that can be joined, where the grouping does not matter. Numbers have two ways: `sum` and `product`. */
export const Semigroup = deftypeclass`
  @operator("<>") abstract concat(a: T, b: T): T;

  @law associative(a: T, b: T, c: T) {
    return alike(this.concat(this.concat(a, b), c), this.concat(a, this.concat(b, c)));
  }

  @derive product(shape) {
    return { concat: concatFields<T>(shape) };
  }
  @derive tuple(shape) {
    return { concat: concatItems<T>(Semigroup, shape) };
  }
`;

definst(Semigroup)`
  for string;
  concat(a, b) {
    return typeof b === "string" ? a + b : mismatch(a, b);
  }
`;

definst(Semigroup)`
  for Array<T>;
  concat(a, b) {
    return Array.isArray(b) ? [...a, ...b] : mismatch(a, b);
  }
`;

definst(Semigroup)`
  for Set<T>;
  concat(a, b) {
    return kindOfValue(b) === "Set" ? new Set(Array.from(a).concat(Array.from(b))) : mismatch(a, b);
  }
`;

definst(Semigroup)`
  for Map<K, V>;
  concat(a, b) {
    return kindOfValue(b) === "Map" ? new Map(Array.from(a).concat(Array.from(b))) : mismatch(a, b);
  }
`;

definst(Semigroup)`
  for Record<K, V>;
  concat(a, b) {
    return kindOfValue(b) === "Record" ? { ...a, ...b } : mismatch(a, b);
  }
`;
