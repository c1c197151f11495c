// Each type class has a module of its own, so that a bundler can leave out the instances of those not imported.
export { codec } from "../data/codec/codec.ts";
export type { Codec } from "../data/codec/codec.ts";
export { compiled } from "../data/codec/compiled.ts";
export type { DataOf } from "../data/codec/data-type.ts";
export { encoder } from "../data/codec/encoder.ts";
export type { Encoder } from "../data/codec/encoder.ts";
export { fromForm } from "../data/codec/form.ts";
export type { FormCodec, FormInput } from "../data/codec/form.ts";
export type { CodecOptions, Wire } from "../data/codec/format.ts";
export { wire } from "../data/codec/wire.ts";
export type { FieldConversion, WireOptions } from "../data/codec/wire-options.ts";
export { Eq } from "./eq.ts";
export { FromString } from "./from-string.ts";
export { Hash } from "./hash.ts";
export { Iso } from "./iso.ts";
export { Json } from "./json.ts";
export { JsonError } from "../data/json/error.ts";
export type { JsonValue } from "../data/json/value.ts";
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
