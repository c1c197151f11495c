// Checks a class against what it inherits.

/** The `this` of an abstract method. Only a class that leaves methods open is refused: there the call would throw. */
type classy$Dispatched = void | null | (object & { readonly __classy__?: { open: never } });

/** A class's methods without their receivers. What depends on a type parameter is left unchecked. */
type classy$Bound<Link, Except, Narrow = never> = {
  [Name in Exclude<classy$Member<Link, "methods", never>, Except> & string]: classy$.WithoutReceiver<
    classy$.Method<Link, Name>,
    Name extends Narrow ? true : false
  >;
};

declare namespace classy$ {
  function field<Inherited, Name>(): Name extends (string extends keyof Inherited ? never : keyof Inherited)
    ? (box: { value: Inherited[Name & keyof Inherited] }) => { value: Inherited[Name & keyof Inherited] }
    : <Value>(box: { value: Value }) => { value: Value };

  /**
   * Given a subclass's value and the inherited method, which fixes that method's type parameters, says what may
   * replace it. As a method, the result has bivariant parameters. `any` costs nothing where none is inherited.
   */
  type Overriding<Link, Name> = Name extends Link["methods" & keyof Link]
    ? Name extends Link["narrow" & keyof Link]
      ? WideReplacement<Method<Link, Name>>
      : Replacement
    : any;
  /** `Own` is `Self`, unless a field does not fit the parent, which is not the method's fault. */
  type Replacement = <Own, Self, Args extends any[], Result>(
    own: Own,
    self: Self,
    inherited: (self: Self, ...args: Args) => Result,
  ) => { method(self: Own, ...args: Args): Result };
  /** In place of an update it takes any value of the class that has it, and in place of a few strings any string. */
  type WideReplacement<Inherited> = Inherited extends (self: any, ...args: infer Args) => infer Result
    ? <Own>(own: Own, ...unused: unknown[]) => { method(self: Own, ...args: Args): Wide<Result> }
    : any;
  type Wide<Result> = Result extends Promise<infer Value> ? Promise<WideValue<Value>> : WideValue<Result>;
  type WideValue<Type> = Type extends string
    ? string
    : Type extends number
      ? number
      : Type extends bigint
        ? bigint
        : Type extends { readonly __struct__: string }
          ? classy$Reset<Type, Extract<keyof Type, string>>
          : Type;

  type Method<Link, Name> = Name extends Link["methods" & keyof Link]
    ? classy$Member<Link["functions" & keyof Link], Name, any>
    : any;

  /** What `this.name(…)` can call: a method, or else a function in a field. */
  type Methods<Dispatch, Value> = Dispatch & {
    [Name in keyof Value as Exclude<Name, keyof Dispatch | "__struct__">]: WithReceiver<Value[Name]>;
  };
  type WithReceiver<Field> =
    IsAny<Field> extends true
      ? any
      : NonNullable<Field> extends (...args: infer Args) => infer Result
        ? (self: unknown, ...args: Args) => Result
        : Field;

  type WithoutReceiver<Method, IsNarrow> = Method extends (
    self: infer Self,
    ...args: infer Args
  ) => infer Result
    ? { method(...args: Args): Comparable<IsNarrow extends true ? Wide<Result> : Result, Self> }["method"]
    : Method;
  type Comparable<Result, Self> = unknown extends Result ? any : Result extends Self ? any : Result;

  type ParentProblems<Parent, Inherited, Open> =
    IsAny<Parent> extends true
      ? never
      : Parent extends NativeClass | { __classy__: { sealed: true } }
        ? Refusal<Parent>
        : Extract<Inherited, Open> extends infer Each
          ? Each extends [infer Name, infer Ancestor]
            ? ClassyProblem<"abstract-method-missing", { name: Name; ancestor: Ancestor }>
            : never
          : never;
  type NativeClass = abstract new (...args: never) => unknown;

  /** The link of a loosely typed class is `any`, which says nothing. */
  type Refusal<Parent> = Parent extends NativeClass
    ? ClassyProblem<"parent-native", unknown>
    : IsAny<Parent["__classy__" & keyof Parent]> extends true
      ? never
      : ClassyProblem<"sealed-elsewhere", unknown>;

  /** Only a class has a lineage. A plain object has no dispatcher, so its functions may be replaced by any kind. */
  type StaticProblems<Link, Name, Code = "static-overrides-method"> = [Link["lineage" & keyof Link]] extends [
    never,
  ]
    ? never
    : Name extends Link["methods" & keyof Link]
      ? ClassyProblem<Code, unknown>
      : never;

  /** A parent that is loosely typed may have any member. */
  type OverrideProblems<Inherited, Name> = Name extends Inherited
    ? never
    : ClassyProblem<"override-nothing", unknown>;

  type ReadProblems<Link, Name> = Name extends keyof Link["fields" & keyof Link]
    ? never
    : Name extends Link["methods" & keyof Link]
      ? ClassyProblem<"method-read", unknown>
      : never;

  type RenameProblems<Renamed, Value> = Renamed extends [infer Field, infer Name]
    ? Name extends (string extends keyof Value ? never : keyof Value)
      ? ClassyProblem<"earlier-name-taken", { name: Name; field: Field }>
      : never
    : never;
}
