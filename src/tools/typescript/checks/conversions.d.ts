// What `via`, a derived `Iso` and an instance in a hole ask of their types.

/** The type that a hole of `summon` stands for. An instance gives the type that it is for, or else `Instead`. */
type classy$Hole<Named, Instead = never> = 0 extends 1 & Named
  ? any
  : Named extends
        | { readonly __classy__: unknown }
        | ((...args: never) => unknown)
        | (abstract new (...args: never) => unknown)
    ? classy$Type<Named>
    : Named extends { readonly __type__: unknown } | { readonly "~standard": unknown }
      ? [Instead] extends [never]
        ? classy$Held<Named>
        : Instead
      : "__classy__" extends keyof Named
        ? [Instead] extends [never]
          ? Named extends { readonly __classy__?: { for?(type: infer Value): void } }
            ? Value
            : any
          : Instead
        : Named[keyof Named] extends (...args: never) => unknown
          ? any
          : classy$Type<Named>;

declare namespace classy$ {
  /** Nothing is known of the fields of a class whose template was not read. */
  type FieldNames<Value> = string extends keyof Value ? never : Exclude<keyof Value, "__struct__">;

  /** `Classes` are the values that the two types name. */
  type IsoProblems<Of, A, B, NameA, NameB, Classes> = "to" | "from" extends
    classy$Member<Of, "own", never> | classy$Member<Of, "inherited", never>
    ? true extends IsLoose<A> | IsLoose<B> | Wraps<A, B> | Wraps<B, A>
      ? never
      : [A, B] extends [Tags, Tags]
        ? true extends IsAbstractFamily<Classes>
          ? [CaseProblems<A, B, NameB>] extends [never]
            ? CaseProblems<B, A, NameA>
            : CaseProblems<A, B, NameB>
          : ClassProblems<A, B, NameA, NameB>
        : ClassyProblem<
            "iso-not-wrapper",
            [A] extends [Tags] ? { class: NameA; other: NameB } : { class: NameB; other: NameA }
          >
    : classy$Member<Of, "id", never> extends never
      ? never
      : ClassyProblem<"derived-types", unknown>;
  type Tags = { readonly __struct__: unknown };
  type IsLoose<Value> =
    IsAny<Value> extends true ? true : [Value] extends [Tags] ? Extends<string, keyof Value> : false;
  type Wraps<Value, Held, Name = FieldNames<Value>> = [Value] extends [Tags]
    ? Name extends keyof Value
      ? [FieldNames<Value>] extends [Name]
        ? Mutual<Writable<Value[Name]>, Writable<Held>>
        : false
      : false
    : false;
  /** Its `struct` asks for a `this` that says why it cannot be called. */
  type IsAbstractFamily<Class> = Class extends { struct: (this: infer Reason, ...args: never) => unknown }
    ? Extends<Reason, string>
    : false;
  type CaseProblems<Case, Others, Other> = Case extends { readonly __struct__: infer Tag }
    ? true extends IsPartner<Others, Case>
      ? never
      : ClassyProblem<"iso-case-unpaired", { class: Tag; other: Other }>
    : never;
  type IsPartner<Other, Case> = Other extends unknown
    ? Extends<ClassProblems<Case, Other, "", "">, never>
    : never;
  type ClassProblems<A, B, NameA, NameB> =
    | FieldProblems<FieldNames<A>, A, B, NameA, NameB>
    | FieldProblems<Exclude<FieldNames<B>, keyof A>, B, A, NameB, NameA>;
  type FieldProblems<Name, A, B, NameA, NameB> = Name extends keyof A
    ? Name extends keyof B
      ? Mutual<Writable<A[Name]>, Writable<B[Name]>> extends true
        ? never
        : ClassyProblem<
            "iso-field-type",
            { name: Name; type: [A[Name]]; class: NameA; otherType: [B[Name]]; other: NameB }
          >
      : ClassyProblem<"iso-field-missing", { name: Name; class: NameA; other: NameB }>
    : never;
  type Writable<Type> = Type extends readonly unknown[]
    ? { -readonly [Index in keyof Type]: Type[Index] }
    : Type;

  /** `Named` is what follows `via`, if that is a value. An `Iso` may lead to any type. */
  type ViaProblems<Value, Via, Named = unknown, Name = FieldNames<Value>> = Named extends {
    to: unknown;
    from: unknown;
    __classy__?: { operators: unknown };
  }
    ? never
    : Name extends keyof Value
      ? [FieldNames<Value>] extends [Name]
        ? true extends IsAny<Via> | Extends<Value[Name], null | undefined> | MayMeet<Value[Name], Via>
          ? never
          : ClassyProblem<"via-field-type", { name: Name; type: [Value[Name]]; via: [Via] }>
        : never
      : never;

  /** Whether a value could have both types. If they overlap only in part, each value is checked when the program runs. */
  type MayMeet<A, B> = A extends unknown
    ? B extends unknown
      ? true extends Extends<A, B> | Extends<B, A>
        ? true
        : [A, B] extends [readonly (infer ItemA)[], readonly (infer ItemB)[]]
          ? MayMeet<ItemA, ItemB>
          : Mutual<Sort<A>, Sort<B>>
      : never
    : never;
  type Sort<Type> = Type extends { readonly __struct__: unknown } | readonly unknown[] | Date
    ? Type
    : Type extends string
      ? string
      : Type extends number
        ? number
        : Type extends object
          ? { object: true }
          : Type;
}
