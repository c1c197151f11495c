// Finds the fields of a derived instance whose types have no instance.

declare namespace classy$ {
  /**
   * `By` is `"field"` for one whose instance is found from its annotation. `Layers` are the constructors around the
   * class's last type parameter, which is all that a type class of constructors needs instances for. `Skipped` is from its link.
   */
  type DerivedFieldProblems<Of, Value, Skipped, Names, By, Layers = never> = Of extends {
    name: string;
    fieldUse: string;
  }
    ? Names extends keyof Value
      ? [Extract<Skipped, [Names, Of["lineage" & keyof Of]]>] extends [never]
        ? DerivedFieldProblem<Of["name"], Names, Of["fieldUse"], LackingInField<Of, Value[Names], By, Layers>>
        : never
      : never
    : never;

  type SkippedIn<Class> = Class extends { readonly __classy__: { skipped: infer Skipped } } ? Skipped : never;

  type RequiredSkipProblems<TypeClass> = TypeClass extends { __classy__: { isBuilder: infer IsBuilder } }
    ? [IsBuilder, IsAny<IsBuilder>] extends [true, false]
      ? ClassyProblem<"skip-needs-default", unknown>
      : never
    : never;

  /** Apart from the class and the name, so that the compiler keeps one answer for all the fields of a type. */
  type LackingInField<Of, Field, By, Layers> = Of extends { fieldUse: "always" | "instance"; id: string }
    ? Lacking<Of, [Unsettled<Vouched<Field, By>, Of["id"]>], By, []>
    : Of extends { fieldUse: "layers" }
      ? Lacking<Of, [Layers], "value", []>
      : never;

  /** A user's hook may pass over the field, and only the prelude's are known not to. */
  type DerivedFieldProblem<TypeClass, Name, Use, Lack> = Lack extends [
    infer Needed,
    infer Types,
    ...unknown[],
  ]
    ? ClassyProblem<
        Use extends "always" ? "field-no-instance" : "field-may-lack-instance",
        { typeclass: TypeClass; name: Name; needed: Needed; neededTypes: Types }
      >
    : never;

  /** Where the value decides, the type tells only of what no hook for objects or for `null` can take over. */
  type Vouched<Field, By> = By extends "field" ? Field : Extract<Field, Tagged | Tagged[]>;
  type Tagged = string | number | bigint | boolean | { readonly __struct__: string };

  /** A hole may also hold a schema or a predicate, which say more than their types do. */
  type FoundBy<Holes> = [Holes] extends [
    { readonly __classy__: unknown } | (abstract new (...args: never) => unknown),
  ]
    ? "field"
    : "value";

  /** An annotation that is followed to its end names no interface, so what has no index signature is of a class. */
  type ForField<Each, Types, By> = By extends "field"
    ? Types extends [Record<string, unknown>]
      ? Each
      : Exclude<Each, { isRecord: true }>
    : Each;

  /** Most classes in fields derive too, and a search for each would visit every instance. */
  type Unsettled<Field, Id> = Field extends { readonly __struct__: string }
    ? Field extends DerivingClasses<Id>
      ? never
      : Field
    : Field extends readonly { readonly __struct__: string }[]
      ? Field extends readonly DerivingClasses<Id>[]
        ? unknown[]
        : Field
      : Field;
  /** A conditional type, so that the compiler keeps the answer. */
  type DerivingClasses<Id> = Id extends string ? HeadOfDerived<Entries<Id, unknown>> : never;
  type HeadOfDerived<Each> = Each extends { derives: string; head: [infer Head] } ? Head : never;

  type FieldsOf<Class> = Class extends { readonly __classy__: { fields: infer Value } } ? Value : unknown;
  type OtherFields<Value, Except> = Exclude<keyof Value, Except | "__struct__">;

  /** The type classes that an ancestor in another file derives. */
  type DerivedAbove<
    Value,
    Each = Extract<EntryOf<ClassyInstances<unknown>[Keys]>, { derivedFrom: unknown }>,
  > = Each extends { derives: infer Key extends string; derivedFrom: infer Of }
    ? [Value] extends [{ readonly __struct__: Record<Key, unknown> }]
      ? Of
      : never
    : never;

  /** What an ancestor derives does not reach a class for which an instance is written. */
  type InheritedFieldProblems<Of, Value, Skipped, Names, By, Layers = never> = Of extends { id: infer Id }
    ? [DerivedFieldProblems<Of, Value, Skipped, Names, By, Layers>] extends [never]
      ? never
      : true extends IsWrittenFor<Entries<Id, [Value]>>
        ? never
        : DerivedFieldProblems<Of, Value, Skipped, Names, By, Layers>
    : never;
  type IsWrittenFor<Each> = Each extends { derivedFrom: unknown }
    ? false
    : Each extends { head: [infer Head]; needs: infer Needs }
      ? [IsAny<Head>, [Needs] extends [never] ? false : true, Head] extends [
          false,
          true,
          { readonly __struct__: unknown },
        ]
        ? true
        : false
      : true;
}
