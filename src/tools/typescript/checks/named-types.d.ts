// The type that a value stands for where a template names it.

/** The value of a `deftype`. */
type classy$Deftype<Type> = { readonly __type__: number; readonly "~type"?: [Type] };

/** The type that a class, a `deftype`, a predicate or an enum stands for in a clause. */
type classy$Type<Named> = 0 extends 1 & Named
  ? any
  : Named extends { readonly __classy__: infer Link }
    ? Link extends { fields: infer Value }
      ? Value
      : Named
    : Named extends abstract new (...args: never) => infer Value
      ? Value
      : Named extends (value: any) => value is infer Value
        ? Value
        : Named extends (value: infer Value) => unknown
          ? Value
          : Named extends classy$Deftype<infer Value>
            ? Value
            : Named extends object
              ? Named[keyof Named]
              : Named;

/** The same in a field's annotation, where it may also be a Standard Schema. */
type classy$Held<Named> = 0 extends 1 & Named
  ? any
  : Named extends { readonly "~standard": { readonly types?: { readonly output: infer Value } | undefined } }
    ? Value
    : Named extends { readonly prototype: infer Value }
      ? 0 extends 1 & Value
        ? classy$Type<Named>
        : Value
      : classy$Type<Named>;

/** A type that is made of a class's fields. One that is made of anything else stays as it is. */
type classy$Untagged<Type> = "__struct__" extends keyof Type ? Omit<Type, "__struct__"> : Type;
