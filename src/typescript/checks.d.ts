/* eslint-disable @typescript-eslint/no-explicit-any -- `any` marks a type that only the running program knows, and passes every check */
// What the typed form of a file is checked with. It joins the user's program, so it may use only ES5's library.
// Only the aliases named `classy$…` may reach a user's declarations, into which standalone.ts copies them.

/** An error of ours, as a type. The compiler prints it, and problems.ts turns that into the catalogue's message. */
interface ClassyProblem<Code, Values> {
  readonly problem: [Code, Values];
}

/** One method for each instance in the program, which returns a `classy$.Entry`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- every file with an instance merges into it
interface ClassyInstances<classy$Types> {}

/** `needs` is the `this` type of a method that is called by value. */
interface ClassyChecks<Link, Types> {
  needs: classy$.Unless<classy$.CallProblems<Link, Types>>;
}

/** Describes a parent as a class's `__classy__` does, even if it is a plain object or its type is not known. */
type classy$Parent<Parent> = 0 extends 1 & Parent
  ? classy$Loose
  : Parent extends { readonly __classy__: infer Link }
    ? 0 extends 1 & Link
      ? classy$Loose
      : Link
    : {
        fields: { readonly __struct__: string } & {
          readonly [
            Name in keyof Parent as Parent[Name] extends (...args: never) => unknown ? never : Name
          ]: Parent[Name];
        };
        functions: {
          [
            Name in keyof Parent as Parent[Name] extends (...args: never) => unknown ? Name : never
          ]: Parent[Name];
        };
        methods: keyof Parent;
        required: never;
        open: never;
        lineage: never;
      };

type classy$Loose = {
  fields: { readonly __struct__: string; readonly [name: string]: any };
  functions: { [name: string]: any };
  methods: string;
  required: never;
  open: never;
  lineage: never;
};

/**
 * A class's `__classy__`, from what it declares and from `Base`, its parent's. `open` has a `[method, class]` for
 * each abstract method. `lineage` has the class and its ancestors: two classes are in one family if these overlap.
 * `renamed` has a `[field, earlier name]` for each name in a `@was`.
 */
type classy$Link<Value, Functions, Id, Base, Fields, Methods, Needed, Open, Renamed = never> = {
  fields: Value;
  functions: Functions;
  methods: Methods | Base["methods" & keyof Base];
  required: Needed | globalThis.Exclude<Base["required" & keyof Base], Fields>;
  open: Open | globalThis.Exclude<Base["open" & keyof Base], [Methods, string]>;
  lineage: Id | Base["lineage" & keyof Base];
  renamed: Renamed | Base["renamed" & keyof Base];
};

/** Two parents as one `Base`. The first that has a field gives it, and an implementation in either closes a method. */
type classy$Both<A, B> = {
  fields: { [Name in keyof A["fields" & keyof A] | keyof B["fields" & keyof B]]: unknown };
  methods: A["methods" & keyof A] | B["methods" & keyof B];
  required:
    A["required" & keyof A] | globalThis.Exclude<B["required" & keyof B], keyof A["fields" & keyof A]>;
  open: globalThis.Exclude<
    A["open" & keyof A] | B["open" & keyof B],
    [classy$Implemented<A> | classy$Implemented<B>, string]
  >;
  lineage: A["lineage" & keyof A] | B["lineage" & keyof B];
  renamed: A["renamed" & keyof A] | B["renamed" & keyof B];
};

type classy$Implemented<Link> = Link extends { methods: infer Methods; open: infer Open extends unknown[] }
  ? globalThis.Exclude<Methods, Open[0]>
  : never;

/** What a class has besides its own functions. */
type classy$Class<Link, Dispatch, Struct, Is = (value: unknown) => value is Link["fields" & keyof Link]> = {
  /** Makes a value from the defaults and the given fields. */
  readonly struct: Struct;
  /** Makes a value from the defaults and the given fields. */
  readonly new: Struct;
  /** Whether a value carries the tag of this class or of a descendant. */
  readonly is: Is;
  /** The methods, chosen by the tag of the value. */
  readonly dispatch: Dispatch;
  readonly __classy__: Link;
};

type classy$Struct<Value, Input, Needed> = [Needed] extends [never]
  ? (fields?: Input) => Value
  : (fields: Input) => Value;

type classy$Input<Value, Needed> = classy$Optional<Value, Needed> & classy$Only<Value, Needed>;

/** Any field may be given under an earlier name, and a required one must be given under some name. */
type classy$RenamedInput<Value, Needed, Renamed> = [Renamed] extends [never]
  ? classy$Input<Value, Needed>
  : classy$Input<Value, globalThis.Exclude<Needed, Renamed[0 & keyof Renamed]>> & {
      readonly [Pair in Renamed as Pair[1 & keyof Pair] & string]?:
        Value[Pair[0 & keyof Pair] & keyof Value] | undefined;
    } & classy$UnderSomeName<Needed & Renamed[0 & keyof Renamed], Renamed>;

type classy$UnderSomeName<Field, Renamed> = (
  Field extends unknown
    ? (given: classy$Given<Field | (Renamed extends [Field, infer Name] ? Name : never)>) => void
    : never
) extends (given: infer All) => void
  ? All
  : never;

type classy$Given<Name> = Name extends string ? { readonly [Key in Name]: unknown } : never;

type classy$Optional<Value, Except> = {
  readonly [Name in keyof Value as Name extends Except ? never : Name]?: Name extends "__struct__"
    ? string
    : Value[Name] | undefined;
};

/** An index signature, which a loose class has, does not count as having the member. */
type classy$Member<Owner, Name, Otherwise> = string extends keyof Owner
  ? Otherwise
  : Name extends keyof Owner
    ? Owner[Name]
    : Otherwise;

type classy$Only<Owner, Names> = {
  readonly [Name in keyof Owner as Name extends Names ? Name : never]: Owner[Name];
};

type classy$Omit<Owner, Names> = { [Name in keyof Owner as Name extends Names ? never : Name]: Owner[Name] };

/** `unknown` outside `classy check`, since no other compiler sees every instance. */
type classy$Needs<Link, Types> = (ClassyChecks<Link, Types> & { [check: string]: unknown })["needs"];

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

declare namespace classy$ {
  /** The macro is passed so that its import counts as used. */
  function as<Type>(macro?: unknown): Type;
  function value<Type>(macro: unknown, value: Type, ...checks: unknown[]): Type;
  function run<Type>(block: () => Type): Type;

  type AnyFunction = (...args: any[]) => any;
  type IsAny<Type> = 0 extends 1 & Type ? true : false;
  type Identical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

  /**
   * `unknown` if there is no problem, else the problem. While `Problem` waits for a type parameter, the compiler
   * simplifies the lookup to `unknown`, so generic code passes. A conditional type would refuse it.
   */
  type Unless<Problem> = { [Key in Verdict<Problem>]: unknown }[Verdict<Problem>] | Problem;
  type Verdict<Problem> = [Problem] extends [never] ? "passes" : never;

  // Classes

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

  // Writing type classes and instances

  type Implementation<Instance> =
    IsAny<Instance> extends true ? Record<string, AnyFunction> : Partial<Instance>;

  function implement<Instance>(
    instance: Instance,
    methods: NoInfer<Implementation<Instance> & ThisType<Instance>>,
  ): void;
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- the types are given so that they are checked
  function optional<Types>(): any;
  function merge<A, B = unknown, C = unknown, D = unknown>(a: A, b?: B, c?: C, d?: D): A & B & C & D;
  function laws<Instance>(laws: Record<string, AnyFunction> & ThisType<Instance>): void;
  function hooks<Instance>(hooks: Hooks<Instance> & ThisType<Instance>): void;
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
  ): { methods: Partial<Omit<Instance, Given>> & Record<string, unknown> };

  /** The method of a type class or an instance that has this operator. */
  type Operator<Owner, Symbol> = Owner extends { __classy__?: { operators: infer Names } }
    ? unknown extends Names
      ? any
      : Symbol extends keyof Names
        ? classy$Member<Owner, Names[Symbol], never>
        : ClassyProblem<"operator-unknown", { operator: Symbol }>
    : any;

  type Derived<Instance> = Partial<Instance> & ThisType<Instance>;
  interface Hooks<Instance> {
    product?(shape: ProductShape<Instance>): Derived<Instance>;
    sum?(shape: SumShape<Instance>): Derived<Instance>;
    enumeration?(shape: EnumerationShape): Derived<Instance>;
    union?(shape: SumShape<Instance>): Derived<Instance>;
    object?(shape: ObjectShape<Instance>): Derived<Instance>;
    tuple?(shape: TupleShape<Instance>): Derived<Instance>;
    schema?(shape: Shape): Derived<Instance>;
    dynamic?(): Derived<Instance>;
    proof?(...types: any[]): Derived<Instance> | string | false | undefined;
  }
  interface Shape {
    readonly name: string;
    readonly type: any;
  }
  interface Part<Instance> extends Shape {
    /** Its methods take values of a type that the hook only learns when it runs. */
    readonly instance: {
      [Name in keyof Instance as Exclude<Name, "__classy__">]: (
        ...args: any[]
      ) => ReturnType<Extract<Instance[Name], AnyFunction>>;
    };
  }
  interface ProductShape<Instance> extends Shape {
    struct(fields?: object): any;
    readonly fields: Field<Instance>[];
    readonly subclasses: SumShape<Instance>;
    readonly family: SumShape<Instance>;
    handlesSubclasses: boolean;
  }
  interface Field<Instance> extends Part<Instance> {
    readonly required: boolean;
    readonly annotated: boolean;
    default(): any;
  }
  interface SumShape<Instance> extends Shape {
    readonly cases: Case<Instance>[];
    caseOf(value: unknown): Case<Instance>;
    find(value: unknown): Case<Instance> | undefined;
  }
  interface Case<Instance> extends Part<Instance> {
    readonly index: number;
  }
  interface ObjectShape<Instance> extends Shape {
    readonly properties: (Part<Instance> & { readonly optional: boolean })[];
    readonly others: Part<Instance>["instance"];
  }
  interface TupleShape<Instance> extends Shape {
    instanceAt(index: number, length: number): Part<Instance>["instance"];
  }
  interface EnumerationShape extends Shape {
    readonly entries: { name: string; value: any }[];
  }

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

  // Finding instances. Whatever cannot be decided from the types passes, and is decided when the program runs.

  interface Entry {
    /** The `id` of each type class that it serves. Deriving serves the superclasses too. */
    serves: string;
    /** The types, with `any` for each variable. */
    head: unknown[];
    /** `never` unless the types in question fit. Then its prerequisites, each `[link, types]`. */
    needs: unknown[];
    /** `Record<K, V>` is for plain objects only. */
    isRecord?: true;
    /** For a `deriving` clause, the key that the tags of the class and its descendants have. */
    derives?: string;
    /** Unset if another instance may have the same head. */
    claim?: { id: string; type: string; place: string };
  }

  type EntryOf<Method> = Method extends () => infer Result ? Result : never;
  type Keys = keyof ClassyInstances<unknown>;
  type Serving<Id, Key extends Keys = Keys> = Key extends unknown
    ? Id extends classy$Member<EntryOf<ClassyInstances<unknown>[Key]>, "serves", never>
      ? Key
      : never
    : never;
  type Entries<Id, Types> = EntryOf<ClassyInstances<Types>[Serving<Id>]>;

  type CallProblems<Of, Types> = Types extends string
    ? ClassyProblem<"summon-needed", { typeclass: classy$Member<Of, "name", never>; name: Types }>
    : Problems<Of, Types, "value">;

  type Problems<Of, Types, By> = Describe<Of, Types, Lacking<Of, Types, By, []>>;
  type Describe<Of, Types, Lack> = Lack extends [infer Name, infer Cause, infer Depth, infer IsProof]
    ? Depth extends 0
      ? ClassyProblem<IsProof extends true ? "proof-false" : "no-instance", { typeclass: Name; types: Cause }>
      : ClassyProblem<
          "no-prerequisite",
          { typeclass: classy$Member<Of, "name", never>; types: Types; needed: Name; neededTypes: Cause }
        >
    : never;

  /** `never` if there may be an instance. Else the type class and types that are the cause, and how deep they lie. */
  type Lacking<Of, Types, By, Depth extends unknown[]> = true extends IsAny<Of> | Extends<Depth["length"], 5>
    ? never
    : Of extends Link & { isLocal: false }
      ? Of["isProof"] extends true
        ? [Disproved<Of["id"], Types>] extends [false]
          ? never
          : [Of["name"], Types, Depth["length"], true]
        : LackingForEach<Of, Combinations<Types>, By, Depth>
      : never;

  /** A union needs an instance for each member. A type that says too little stands for none. */
  type Combinations<Types> = Types extends [infer First, ...infer Rest]
    ? Prepend<First, Combinations<Rest>, boolean extends First ? boolean : never>
    : [];
  type Prepend<First, Others, Boolean> = First extends unknown
    ? object extends First
      ? never
      : Others extends unknown[]
        ? [First extends Boolean ? Boolean : First, ...Others]
        : never
    : never;

  type LackingForEach<Of extends Link, Types, By, Depth extends unknown[]> = Types extends unknown[]
    ? Outcomes<Entries<Of["id"], Types>, Types, By, Depth> extends infer Found
      ? "found" extends Found
        ? never
        : [Structure<Of, Types>] extends ["found"]
          ? never
          : Of["isCombination"] extends true
            ? LackingAbove<Of["superclasses"], Types, By, [...Depth, 0]>
            : [Found] extends [never]
              ? [Of["name"], Types, Depth["length"], false]
              : Found
      : never
    : never;

  type Outcomes<Each, Types, By, Depth extends unknown[]> = Each extends Entry
    ? [Each, Types] extends [{ isRecord: true }, [NotPlain]]
      ? never
      : [Each["needs"]] extends [never]
        ? [By, Overlap<Each["head"], Types>] extends ["value", true]
          ? "found"
          : never
        : LackingAmong<Each["needs"][number], By, [...Depth, 0]> extends infer Lack
          ? [Lack] extends [never]
            ? "found"
            : Lack
          : never
    : never;
  type NotPlain =
    | { readonly __struct__: string }
    | (string | number | bigint | boolean | symbol | null | undefined)
    | (readonly unknown[] | { size: number; has: AnyFunction } | Date | RegExp | AnyFunction);

  /** A value may be of a narrower type than the compiler knows, and that type may have the instance. */
  type Overlap<Head, Types> = [Head, Types] extends [[infer A, ...infer As], [infer B, ...infer Bs]]
    ? ([A] extends [B] ? true : [B] extends [A] ? true : false) extends true
      ? Overlap<As, Bs>
      : false
    : true;

  type Structure<Of extends Link, Types extends unknown[]> = Of["isStructural"] extends true
    ? Types[0] extends Record<Of["abstract"], unknown> | { readonly __struct__: string }
      ? "found"
      : "none"
    : "none";

  type LackingAmong<Need, By, Depth extends unknown[]> = Need extends [infer Of, infer Types]
    ? Lacking<Of, Types, By, Depth>
    : never;
  type LackingAbove<Superclass, Types, By, Depth extends unknown[]> = Superclass extends [
    infer Of,
    infer Filling,
  ]
    ? Lacking<Of, Fill<Filling, Types>, By, Depth>
    : never;
  type Fill<Filling, Types> = {
    [Index in keyof Filling]: Filling[Index] extends [infer Fixed]
      ? Fixed
      : classy$Member<Types, Filling[Index], any>;
  };

  type SuperclassProblems<Of, Types> =
    IsAny<Of> extends true
      ? never
      : Of extends Link
        ? LackingAbove<Of["superclasses"], Types, "type", []> extends infer Lack
          ? Lack extends [infer Name, infer Cause, ...unknown[]]
            ? ClassyProblem<
                "no-superclass-instance",
                { typeclass: Of["name"]; needed: Name; neededTypes: Cause }
              >
            : never
          : never
        : never;

  type UnfollowedProblems<Value> = Extract<
    EntryOf<ClassyInstances<unknown>[Keys]>,
    { derives: string }
  >["derives"] extends infer Key
    ? Key extends string
      ? [Value] extends [{ readonly __struct__: Record<Key, unknown> }]
        ? ClassyProblem<"type-unfollowed", unknown>
        : never
      : never
    : never;

  type DuplicateProblems<Key extends Keys> =
    EntryOf<ClassyInstances<unknown>[Key]> extends infer Own extends Required<Pick<Entry, "claim" | "head">>
      ? string extends Own["claim"]["id"]
        ? never
        : Rivals<Entries<Own["claim"]["id"], unknown>, Own["claim"], Own["head"]>
      : never;
  type Rivals<Each, Claim extends NonNullable<Entry["claim"]>, Head> = Each extends {
    head: infer Other;
    claim: { id: Claim["id"]; type: Claim["type"]; place: infer Place };
  }
    ? [Place extends Claim["place"] ? false : true, Identical<Head, Other>] extends [true, true]
      ? ClassyProblem<"instance-elsewhere", { place: Place }>
      : never
    : never;

  /** The prelude's proofs. Those of other packages are only known when they run. */
  type Disproved<Id, Types> = Types extends [infer A, ...infer Rest]
    ? true extends IsAny<A> | IsAny<Rest[0]>
      ? false
      : Id extends `classy.macro/${string}#${infer Name}`
        ? classy$Member<Claims<Id, A, Rest[0]>, Name, true> extends false
          ? true
          : false
        : false
    : false;
  interface Claims<Id, A, B> {
    Same: Mutual<A, B>;
    NotSame: Not<Mutual<A, B>>;
    Subtype: Extends<A, B>;
    StrictSubtype: [A] extends [B] ? Not<Extends<B, A>> : false;
    Equiv: Mutual<A, B>;
    SameTypeConstructor: Mutual<ConstructorOf<A>, ConstructorOf<B>>;
    KnownType: unknown extends A | (A extends readonly (infer Item)[] ? Item : never) ? false : true;
    IsTypeclassInstance: Extends<Lacking<classy$Member<B, "__classy__", never>, [A], "type", [0]>, never>;
    Iso: true extends Mutual<A, B> | IsDeclared<Id, [A, B]> | IsDeclared<Id, [B, A]> ? true : false;
    Nullable: Nullable<A>;
    NotNullable: Not<Nullable<A>>;
  }
  type IsDeclared<Id, Types> =
    "found" extends Outcomes<Entries<Id, Types>, Types, "value", [0]> ? true : false;
  type ConstructorOf<Type> = Type extends { readonly __struct__: infer Tag }
    ? keyof Tag
    : Type extends readonly unknown[]
      ? unknown[]
      : Type extends object
        ? keyof Type
        : Widened<Type, string | number | bigint | boolean | symbol | null | undefined>;
  type Widened<Type, Primitive> = Primitive extends unknown
    ? Type extends Primitive
      ? keyof Primitive
      : never
    : never;
  type Extends<A, B> = [A] extends [B] ? true : false;
  type Mutual<A, B> = [A, B] extends [B, A] ? true : false;
  type Nullable<A> = null extends A ? true : undefined extends A ? true : false;
  type Not<Claim> = Claim extends true ? false : true;
}
