import { deftypeclass } from "classy.macro";
import { sameType } from "../helpers/types/same-type.ts";
import { subjectName } from "../helpers/typeclasses/calling/subjects.ts";
import { idOf, isKnown } from "./proofs/identity.ts";
import { hasSameConstructor, isEquivalent, isNullable, isSubtype } from "./proofs/subtype.ts";
import { instanceVerdict, verdict } from "./proofs/verdict.ts";

// A proof has an instance for just those types of which its statement is true.

/** A superclass of its own, so that a type class that extends two proofs inherits one `coerce`. */
const Coercion = deftypeclass`
  <A, B>;
  lawless;
  /** The value itself, with the other type. */
  coerce(value: A): B {
    return value as unknown as B;
  }
  @derive proof() {
    return {};
  }
`;

/** `A` and `B` are one type. */
export const Same = deftypeclass`
  <A, B>;
  extends Coercion;
  lawless;
  @derive proof(a, b) {
    return verdict(sameType(a, b), a, "is not the same type as", b);
  }
`;

/** `A` and `B` are different types. */
export const NotSame = deftypeclass`
  <A, B>;
  lawless;
  @derive proof(a, b) {
    return verdict(!sameType(a, b), a, "is the same type as", b);
  }
`;

/** Every `A` is a `B`. */
export const Subtype = deftypeclass`
  <A, B>;
  extends Coercion;
  lawless;
  @derive proof(a, b) {
    return verdict(isSubtype(a, b, true), a, "is not a subtype of", b);
  }
`;

/** Every `A` is a `B`, but not every `B` is an `A`. */
export const StrictSubtype = deftypeclass`
  <A, B>;
  lawless;
  @derive proof(a, b) {
    return verdict(isSubtype(a, b) && !isSubtype(b, a), a, "is not a strict subtype of", b);
  }
`;

/** `A` and `B` have the same values, however they are written: `boolean` and `true | false`. */
export const Equiv = deftypeclass`
  <A, B>;
  extends Coercion;
  lawless;
  @derive proof(a, b) {
    return verdict(isEquivalent(a, b), a, "does not have the same values as", b);
  }
`;

/** `A` and `B` differ at most in their type arguments: `Array<number>` and `Array<string>`. */
export const SameTypeConstructor = deftypeclass`
  <A, B>;
  lawless;
  @derive proof(a, b) {
    return verdict(hasSameConstructor(a, b), a, "has another type constructor than", b);
  }
`;

/** `T` allows `null` or `undefined`. */
export const Nullable = deftypeclass`
  lawless;
  @derive proof(type) {
    return verdict(isNullable(type), type, "allows neither null nor undefined");
  }
`;

/** `T` allows neither `null` nor `undefined`. */
export const NotNullable = deftypeclass`
  lawless;
  @derive proof(type) {
    return verdict(!isNullable(type), type, "allows null or undefined");
  }
`;

/** `T` has an instance of the type class `C`. */
export const IsTypeclassInstance = deftypeclass`
  <T, C>;
  lawless;
  @derive proof(type, typeClass) {
    return instanceVerdict(type, typeClass);
  }
`;

/** No part of `T` is `unknown`, so it has a name. */
export const KnownType = deftypeclass`
  lawless;
  abstract typeName(): string;
  @derive proof(type) {
    return isKnown(type) ? { typeName: () => subjectName(type) } : "a part of it is unknown";
  }
`;

/** `T` has a key, which is the same for the same type and differs for different ones. */
export const TypeId = deftypeclass`
  lawless;
  abstract typeId(): string;
  @derive proof(type) {
    return { typeId: () => idOf(type) };
  }
`;
