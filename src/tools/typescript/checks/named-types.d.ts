// The type that a value stands for where a template names it.

/** The type that a class, a predicate or an enum stands for in a clause. */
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
