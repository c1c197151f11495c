// Types as the resolver holds them.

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
  /** Present when this is the type of a value in hand. A classy class is then known only by its tag. */
  held?: [unknown];
  /** The value in hand is a field's default, so it stands for no wider type than its own. */
  exact?: boolean;
  /** On a `dynamic` type that stands for an annotation which cannot be followed: its text. */
  unfollowed?: string;
  /** Whether a value of this class has these type arguments. Only an instance that depends on them sets it. */
  holds?(value: unknown): boolean;
  /** It comes from a `Description`, so a type class that has no instance for it goes by value. */
  described?: boolean;
  /** Stands in for `acceptor`, on the kinds below and where `Symbol.hasInstance` decides. `link` is the type class's. */
  accepts?(link: object, value: unknown): boolean;
}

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
