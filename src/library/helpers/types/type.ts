// Types as a program holds them. Released output makes and reads the same objects.
import type { Methods } from "../values/class-format.ts";
import type { Description, TypeSyntax } from "./syntax.ts";

export interface Type {
  kind:
    | "builtin"
    | "literal"
    | "class"
    | "native"
    | "predicate"
    | "typeclass"
    | "tuple"
    | "union"
    | "variable"
    | "unknown"
    | "dynamic"
    | "elements"
    | "object"
    | "variadic"
    | "recursive"
    | "schema";
  /** Without type arguments. The tag of a class; the name of an enum, or of its member; else empty for a union. */
  name: string;
  /** Type arguments, or the members of a tuple or a union. */
  args: Type[];
  /** The type and its ancestors, other than classy classes: names for built-in types, else prototypes. */
  lineage: unknown[];
  /** The literal, class, constructor, predicate, enum or type class; for `elements`, a function that lists them. */
  value?: unknown;
  /** On a `dynamic` type that stands for an annotation which cannot be followed: its text. */
  unfollowed?: string;
  /** Whether a value of this class has these type arguments. Only an instance that depends on them sets it. */
  holds?(value: unknown): boolean;
  /** Tells a released resolver that this is one of the kinds below. */
  described?: boolean;
  /** Stands in for `acceptor`, on the kinds below and where `Symbol.hasInstance` decides. Only released types read `link`. */
  accepts?(link: unknown, value: unknown): boolean;
}

/** Where a type is written. */
export interface Scope {
  /** The types that its variables stand for. Without this they stay variables, and one that it lacks is found by value. */
  bindings?: Record<string, Type | undefined>;
  /** Reads the forms that only some programs use, and gives nothing for the others. */
  forms?: (syntax: TypeSyntax, scope: Scope) => Type | undefined;
  aliases?: Description["aliases"];
  /** Each alias that has been read, or is being read if it has no type yet. */
  expansions?: { alias: unknown; args: Type[]; type?: Type }[];
}

/**
 * What an instance in a hole of `summon` is read as: a predicate, which no other type is the same as. So nothing that
 * is kept for its type can be taken for it, or the other way round, in any version of the resolver.
 */
export interface StandIn {
  (value: unknown): boolean;
  given: Methods;
  type: Type;
  /** Starts at 1, and goes up each time that the resolver hands the instance out. */
  uses: number;
}

/** Works out `Pick`, `keyof` or the like. `name` is how it was written. */
export type Operator = (name: string, scope: Scope, ...operands: Type[]) => Type;

export interface Property {
  name: string;
  type: Type;
  optional: boolean;
}

/** The properties may lead back to this very type. `object` and `{}` have none, and those names. */
export interface ObjectType extends Type {
  kind: "object";
  readonly properties: Property[];
  /** An index signature beside the properties. Alone, it is a `Record`. */
  readonly index?: { key: Type; type: Type };
}

/** A tuple with optional items or a rest: `items`, any number of `rest`, then `last`. */
export interface VariadicType extends Type {
  kind: "variadic";
  items: Type[];
  /** How many of `items` must be there. */
  required: number;
  rest?: Type;
  last: Type[];
}

/** An alias inside itself, with no object type in between. */
export interface RecursiveType extends Type {
  kind: "recursive";
  target(): Type;
}

export interface SchemaType extends Type {
  kind: "schema";
  value: { "~standard": { validate(value: unknown): unknown } };
}

export interface Field {
  name: string;
  /** Of kind `dynamic` when the field is found by value. */
  type: Type;
  /** If not, TypeScript takes the field's type from its default. */
  annotated: boolean;
  required: boolean;
  /** Makes the default of a field that is not required. */
  default(): unknown;
}
