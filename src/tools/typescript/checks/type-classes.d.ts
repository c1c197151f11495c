// Checks the members of a type class or an instance.

declare namespace classy$ {
  type Implementation<Instance> =
    IsAny<Instance> extends true ? Record<string, AnyFunction> : Partial<AsWritten<Instance>>;
  type AsWritten<Instance> = Instance extends { readonly __classy__?: { higher: infer Higher } }
    ? { [Name in keyof Instance]: Name extends keyof Higher ? Higher[Name] : Instance[Name] }
    : Instance;

  /** In two calls, as inference would give a generic method's body two copies of each type parameter. */
  function implement<Instance>(
    instance: Instance,
  ): (methods: Implementation<Instance> & ThisType<Instance>) => void;
  /** The types are given so that they are checked. */
  function optional<Types>(): any;
  function merge<A, B = unknown, C = unknown, D = unknown>(a: A, b?: B, c?: C, d?: D): A & B & C & D;
  function laws<Instance>(laws: Record<string, AnyFunction> & ThisType<Instance>): void;
  function hooks<Instance, Layer = never>(hooks: Hooks<Instance, Layer> & ThisType<Instance>): void;
  function samples<Instance, FastCheck>(
    instance: Instance,
    fastCheck: FastCheck,
    samples: Record<string, (fc: FastCheck, ...rest: any[]) => unknown> & ThisType<Instance>,
  ): void;

  /** The methods that an instance may take from a classy class, and what they must then be. */
  type Supplied<Class, Of> = Class extends { __classy__: { functions: infer Functions } }
    ? Pick<Functions, Extract<keyof Functions, classy$Member<Of, "own", never>>>
    : any;
  function supply<Instance, Given extends string>(
    instance: Instance,
    given: Given,
  ): { methods: Partial<Omit<AsWritten<Instance>, Given>> & Record<string, unknown> };

  /** The method of a type class or an instance that has this operator. A prefix is spelled `"prefix ~"`. */
  type Operator<Owner, Symbol> = Owner extends { __classy__?: { operators: infer Names } }
    ? unknown extends Names
      ? any
      : Symbol extends keyof Names
        ? classy$Member<Owner, Names[Symbol], never>
        : Symbol extends `prefix ${infer Prefix}`
          ? ClassyProblem<"prefix-unknown", { operator: Prefix }>
          : ClassyProblem<"operator-unknown", { operator: Symbol }>
    : any;

  type HiddenMethodProblems<Above, Name> =
    IsAny<Above> extends true
      ? never
      : Above extends Link
        ? Name extends Above["own" | "inherited"]
          ? ClassyProblem<"static-hides-method", { owner: Above["name"] }>
          : never
        : never;

  /** The type of a type class's `__classy__`. */
  interface Link {
    id: string;
    name: string;
    /** It is defined in a function, where its instances cannot be listed. */
    isLocal: boolean;
    isCombination: boolean;
    isProof: boolean;
    isStructural: boolean;
    /** `[0]`, `[0, 1]`…: one for each type parameter. */
    positions: unknown[];
    /** Each with, for each of its parameters, the position that fills it or `[a type]`. */
    superclasses: [link: unknown, filling: unknown[]];
    own: string;
    inherited: string;
    abstract: string;
    minimal: string[];
  }

  type MethodProblems<Of, Given, Class, IsLocal> =
    IsAny<Of> extends true
      ? never
      : Of extends Link
        ? Given | SuppliedNames<Class> extends infer Present
          ? MissingMethods<Of, Present> | (IsLocal extends true ? never : Misplaced<Of, Given>)
          : never
        : never;
  type SuppliedNames<Class> = Class extends { __classy__: infer Described }
    ? IsAny<Described> extends true
      ? string
      : keyof classy$Member<Described, "functions", unknown> | "new"
    : never;
  type MissingMethods<Of extends Link, Present> =
    | ([Exclude<Of["abstract"], Present>] extends [never]
        ? never
        : ClassyProblem<
            "instance-method-missing",
            { typeclass: Of["name"]; names: Exclude<Of["abstract"], Present> }
          >)
    | ([Of["minimal"]] extends [never]
        ? never
        : [Extract<Of["minimal"], Present[]>] extends [never]
          ? ClassyProblem<"instance-minimal", { typeclass: Of["name"]; names: Of["minimal"] }>
          : never);
  type Misplaced<Of extends Link, Given> =
    Given extends Exclude<Of["inherited"], Of["own"]>
      ? ClassyProblem<"method-of-superclass", { typeclass: Of["name"]; name: Given }>
      : never;
}
