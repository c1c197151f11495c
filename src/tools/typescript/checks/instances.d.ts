// Finds instances. Whatever cannot be decided from the types passes, and is decided when the program runs.

/** One method for each instance in the program, which returns a `classy$.Entry`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- every file with an instance merges into it
interface ClassyInstances<classy$Types> {}

/** `needs` is the `this` type of a method that is called by value. */
interface ClassyChecks<Link, Types> {
  needs: classy$.Unless<classy$.CallProblems<Link, Types>>;
  /** What `HasInstance` stands for. */
  bound: classy$.Unless<classy$.Unmet<classy$.BoundProblems<Link, Types>>>;
}

/** `unknown` outside `classy check`, since no other compiler sees every instance. */
type classy$Needs<Link, Types> = (ClassyChecks<Link, Types> & { [check: string]: unknown })["needs"];

/** The `HasInstance` of macros.ts. */
type classy$HasInstance<TypeClass, A, B = unknown, C = unknown> = (ClassyChecks<
  TypeClass["__classy__" & keyof TypeClass],
  [A, B, C]
> & {
  [check: string]: unknown;
})["bound"];

declare namespace classy$ {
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
    /** The link of the type class, if that goes field by field. */
    derivedFrom?: unknown;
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
    : Problems<Of, Types, "value"> | WideningProblems<Of, Types>;

  /**
   * While one of the types is a type parameter, `Known` is not inferred. So the compiler finds its bound without the
   * search, which would ask for that very bound.
   */
  type BoundProblems<Of, Types> = Types extends [infer A, infer B, infer C]
    ? [A, B, C, Of] extends [unknown, unknown, unknown, infer Known]
      ? Known extends Link
        ? Problems<Known, Fill<Known["positions"], Types>, "value">
        : never
      : never
    : never;
  /** In an object, since a bound that leads straight back to its type parameter is refused as circular. */
  type Unmet<Problem> = [Problem] extends [never] ? never : { readonly unmet: Problem };

  type Problems<Of, Types, By> = Describe<Of, Types, Lacking<Of, Types, By, []>>;
  type Describe<Of, Types, Lack> = Lack extends [infer Name, infer Cause, infer Depth, infer IsProof]
    ? Depth extends 0
      ? ClassyProblem<IsProof extends true ? "proof-false" : "no-instance", { typeclass: Name; types: Cause }>
      : ClassyProblem<
          "no-prerequisite",
          { typeclass: classy$Member<Of, "name", never>; needed: Name; types: Types; neededTypes: Cause }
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
        : UnlessWhole<LackingForEach<Of, Combinations<Types>, By, Depth>, Of, Types, By, Depth>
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
    ? OutcomesFor<Of, Types, By, Depth> extends infer Found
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
}
