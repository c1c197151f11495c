// Each type class has a module of its own, so that a bundler can leave out the instances of those not imported.
export { codec } from "./codec.ts";
export type { Codec, CodecOptions } from "./codec.ts";
export { Eq } from "./eq.ts";
export { FromString } from "./from-string.ts";
export { Hash } from "./hash.ts";
export { Iso } from "./iso.ts";
export { Json } from "./json.ts";
export { JsonError } from "./json/error.ts";
export type { JsonValue } from "./json/value.ts";
export { Monoid, product, sum } from "./monoid.ts";
export { Ord } from "./ord.ts";
export type { Ordering } from "../data/ord/primitives.ts";
export {
  Equiv,
  IsTypeclassInstance,
  KnownType,
  NotNullable,
  NotSame,
  Nullable,
  Same,
  SameTypeConstructor,
  StrictSubtype,
  Subtype,
  TypeId,
} from "./proofs.ts";
export { Semigroup } from "./semigroup.ts";
export { Show } from "./show.ts";
