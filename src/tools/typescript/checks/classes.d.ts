// Checks a class against what it inherits.

declare namespace classy$ {
  function field<Inherited, Name>(): Name extends (string extends keyof Inherited ? never : keyof Inherited)
    ? (box: { value: Inherited[Name & keyof Inherited] }) => { value: Inherited[Name & keyof Inherited] }
    : <Value>(box: { value: Value }) => { value: Value };

  /**
   * Given a subclass's value and the inherited method, which fixes that method's type parameters, says what may
   * replace it. As a method, the result has bivariant parameters. `any` costs nothing where none is inherited.
   */
  type Overriding<Link, Name> = Name extends Link["methods" & keyof Link] ? Replacement : any;
  type Replacement = <Self, Args extends any[], Result>(
    self: Self,
    inherited: (self: Self, ...args: Args) => Result,
  ) => { method(self: Self, ...args: Args): Result };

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

  /** A class's methods without their receivers. What depends on a type parameter is left unchecked. */
  type Bound<Link, Except> = {
    [Name in Exclude<classy$Member<Link, "methods", never>, Except> & string]: WithoutReceiver<
      Method<Link, Name>
    >;
  };
  type WithoutReceiver<Method> = Method extends (self: infer Self, ...args: infer Args) => infer Result
    ? { method(...args: Args): unknown extends Result ? any : Result extends Self ? any : Result }["method"]
    : Method;

  type ParentProblems<Parent, Inherited, Open> =
    IsAny<Parent> extends true
      ? never
      : Parent extends abstract new (...args: never) => unknown
        ? ClassyProblem<"parent-native", unknown>
        : Extract<Inherited, Open> extends infer Each
          ? Each extends [infer Name, infer Ancestor]
            ? ClassyProblem<"abstract-method-missing", { name: Name; ancestor: Ancestor }>
            : never
          : never;

  /** Only a class has a lineage. A plain object has no dispatcher, so its functions may be replaced by any kind. */
  type StaticProblems<Link, Name> = [Link["lineage" & keyof Link]] extends [never]
    ? never
    : Name extends Link["methods" & keyof Link]
      ? ClassyProblem<"static-overrides-method", unknown>
      : never;

  type RenameProblems<Renamed, Value> = Renamed extends [infer Field, infer Name]
    ? Name extends (string extends keyof Value ? never : keyof Value)
      ? ClassyProblem<"earlier-name-taken", { name: Name; field: Field }>
      : never
    : never;
}
