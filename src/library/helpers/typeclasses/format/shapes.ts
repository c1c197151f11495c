// What a `@derive` hook is given.
import type { Field, ObjectType, Property, SchemaType, Type, VariadicType } from "../../types/type.ts";
import type { ClassyClass, Methods } from "../../values/class-format.ts";

export interface Hooks {
  product?(shape: ProductShape): Methods;
  sum?(shape: SumShape): Methods;
  enumeration?(shape: EnumerationShape): Methods;
  /** Replaces methods of the instance for a union that nobody declared, such as `Event | null`. */
  union?(shape: SumShape): Methods;
  object?(shape: ObjectShape): Methods;
  /** For a tuple that has no instance, or only the one for any array. */
  tuple?(shape: TupleShape): Methods;
  schema?(shape: { name: string; type: SchemaType }): Methods;
  /** Replaces methods of the instance for a type that is found by value. */
  dynamic?(): Methods;
  /** Asked when no instance fits. Gives the methods, or else nothing or the reason. */
  proof?(...types: Type[]): Methods | string | false | undefined;
}

/** What `declaring` gives a field as `declared`. */
export interface DeclaredType {
  /** Such as `Array<Tree<A>>`. */
  text: string;
  /** Without its arguments: `Array`, `A`, or else `union` or `tuple`. */
  name: string;
  args: DeclaredType[];
}

export interface ProductShape {
  name: string;
  struct: ClassyClass["struct"];
  fields: (Field & { readonly instance: Methods })[];
  type: Type;
  /** This class, unless it is abstract, and its descendants. */
  readonly subclasses: SumShape;
  /** The same for the class that has the `deriving` clause. */
  readonly family: SumShape;
  /** Values of subclasses are passed on to their own instances, unless the hook sets this and does so itself. */
  handlesSubclasses: boolean;
}

export interface ObjectShape {
  name: string;
  type: ObjectType;
  properties: (Property & { readonly instance: Methods })[];
  /** For the keys that are not listed: the index signature's instance, or the one that goes by value. */
  readonly others: Methods;
}

export interface TupleShape {
  name: string;
  /** A tuple of a fixed length is given in this form too. */
  type: VariadicType;
  /** For an item of an array of that length. One that the type has no place for goes by value. */
  instanceAt(index: number, length: number): Methods;
}

export interface Case {
  name: string;
  type: Type;
  readonly index: number;
  readonly instance: Methods;
}

export interface SumShape {
  name: string;
  type: Type;
  readonly cases: Case[];
  /** Throws for a value of none of the cases. */
  caseOf(value: unknown): Case;
  find(value: unknown): Case | undefined;
}

export interface EnumerationShape {
  name: string;
  type: Type;
  entries: { name: string; value: unknown }[];
}
