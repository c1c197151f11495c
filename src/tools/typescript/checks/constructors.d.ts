// Type constructors. One is written as any type that it makes, so `F` is `Option<unknown>`, and `F<A>` is found by
// looking `F` up among the constructors that have an instance. The compiler has no other way to apply one.

/**
 * One method for each type with an instance that may be a constructor. It returns the `id` of the type classes that
 * it `serves`, and `makers`: functions for it with three, two and one of `classy$Args`, the last argument first.
 * An item of `any[]` meets every bound.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- every file with such an instance merges into it
interface ClassyConstructors<classy$Args extends any[]> {}

interface ClassyKind<F, A> {
  readonly classy$applied: classy$Applied<F, A>;
}

/** `F<A>`. It is a lookup, so that while `F` is a type parameter both can be inferred from it, in any package. */
type classy$Kind<F, A> = (F & ClassyKind<F, A>)["classy$applied"];

/** The inner tuple lets this resolve while `A` is a type parameter. A hook's `F` has one type for every `A`. */
type classy$Applied<F, A> = [F, [A]] extends [infer Known, [infer Item]]
  ? [Known] extends [{ classy$always: infer Always }]
    ? Always
    : classy$Refilled<classy$Fits<Known, keyof ClassyConstructors<any[]>>, Item, any>
  : unknown;

/** The constructor of `First`, with leading arguments that suit `All` the values if there are any. */
type classy$ConstructorOf<Link, First, All = First> = [First] extends [never]
  ? never
  : classy$Fits<classy$Writable<First>, classy$Serving<classy$Wanted<Link>>> extends infer Fits extends
        unknown[]
    ? classy$Refilled<classy$Fit<All, Fits[0]>, unknown, classy$Refilled<Fits, unknown, any>>
    : never;

/** The `A` of a value of type `F<A>`. */
type classy$ItemOf<F, Value> = [Value] extends [never]
  ? never
  : 0 extends 1 & (F | Value)
    ? any
    : classy$Fits<
          classy$Writable<Value>,
          classy$Fits<F, keyof ClassyConstructors<any[]>>[0]
        > extends infer Fits extends unknown[]
      ? [Fits] extends [never]
        ? unknown
        : Fits[1]
      : never;

/** Asks for `Expected`, and lets the compiler infer `Given`, from which the type arguments are then worked out. */
type classy$Slot<Expected, Given> = 0 extends 1 & Given ? Given : Expected;

/**
 * `Type`, which nothing is inferred into and, unlike `NoInfer`, leaves no trace. `Call` is a type parameter that is
 * only ever its default, so this waits until the call is resolved. `Wanted` is inferred instead.
 */
type classy$Settled<Type, Call, Wanted = never> = [Call, [Type]] extends [unknown, [infer Same]]
  ? Same
  : Wanted;

/** The reverse: `Type` while the call's type arguments are inferred, and then `never`. */
type classy$Hint<Type, Call> = [Call] extends [never] ? Type : never;

/**
 * `Given`, or its bound if it is a type parameter. A test of one waits, so nothing is inferred from it, except that a
 * property of an intersection is read from its bound. `Later` is only ever its default, so this waits for the call.
 */
type classy$Apparent<Given, Later> = [
  Later,
  [[Given] extends [unknown] ? [0] : never],
  [(Given extends unknown ? { bound: Given } : never) & { read: true }],
] extends [unknown, [[infer Answer]] | [unknown], [{ bound: infer Bound }] | [unknown]]
  ? Answer extends 0
    ? Given
    : Bound
  : never;

/** A slot for what the call gives back. A bare union would have its value inferred member by member. */
type classy$Foreseen<Slot, Wanted, Call> = [Wanted] extends [never] ? Slot : Slot | classy$Hint<Wanted, Call>;

/** An instance for `Array` serves a readonly one too. */
type classy$Frozen<Value> = Value extends unknown[]
  ? never
  : Value extends readonly unknown[]
    ? Value
    : never;

type classy$Writable<Value> = Value extends unknown[]
  ? Value
  : Value extends readonly (infer Item)[]
    ? Item[]
    : Value;

/** The type that needs the instance. Too much fits a record, or `any`, to go by that. */
type classy$Asked<F, Value> = string extends keyof F ? Value : F;

/** As a bound, it refuses nothing and keeps a literal from being widened. */
type classy$Literal =
  string | number | bigint | boolean | globalThis.NonNullable<unknown> | null | undefined | void;

type classy$Within<Type, Bound> = [Type] extends [Bound] ? Type : Bound;

/** What `makers` are made from. The overloads stand in where a class takes another number of type arguments. */
type classy$Maker<Named> = {
  <_1>(value: unknown): value is never;
  <_1, _2>(value: unknown): value is never;
  <_1, _2, _3>(value: unknown): value is never;
} & (0 extends 1 & Named
  ? unknown
  : Named extends { readonly __classy__: infer Link; readonly is: infer Is }
    ? 0 extends 1 & Link
      ? new <_1>() => { readonly __struct__: string; readonly [field: string]: any }
      : "classy$plain" extends keyof Is
        ? Is["classy$plain"] & globalThis.NonNullable<unknown>
        : Is
    : Named extends abstract new (...args: never) => unknown
      ? Named
      : unknown);

/** The type that the first maker with a signature makes. One that is `any`, for a mistake in its name, makes none. */
type classy$Made<Makers> = Makers extends [infer First, ...infer Rest]
  ? (
      [unknown] extends [First]
        ? [never]
        : First extends abstract new (...args: never) => infer Value
          ? [Value]
          : First extends (value: any) => value is infer Value
            ? [Value]
            : [never]
    ) extends [infer Value]
    ? [[Value]] extends [[never]]
      ? classy$Made<Rest>
      : Value
    : never
  : never;

type classy$Listed<Key, Args extends any[], Name> = ClassyConstructors<Args>[Key &
  keyof ClassyConstructors<Args>] extends (maker: never) => infer Entry
  ? Entry[Name & keyof Entry]
  : never;

type classy$Construct<Key, Args extends any[]> = classy$Made<classy$Listed<Key, Args, "makers">>;

/** The instances of a type class that is defined in a function have no `id` to be listed under. */
type classy$Wanted<Link> = Link extends { isLocal: false; id: infer Id; lineage: infer Lineage }
  ? Link extends { isCombination: true }
    ? Lineage
    : Id
  : any;

type classy$Serving<Id, Key = keyof ClassyConstructors<any[]>> = Key extends unknown
  ? 0 extends 1 & Id
    ? Key
    : Id extends classy$Listed<Key, any[], "serves">
      ? Key
      : never
  : never;

/** `[key, last argument, the one before, the one before that]`, for each constructor that can make the value. */
type classy$Fit<Value, Key> = Key extends unknown
  ? [Value | classy$Empty<classy$Construct<Key, [never, never, never]>>] extends [
      classy$Construct<Key, [infer A, infer B, infer C]>,
    ]
    ? [Key, A, B, C]
    : never
  : never;

/** The members of a union with `never` in them, so that what a `None` says nothing of is not taken for `unknown`. */
type classy$Empty<Type, Whole = Type> = Type extends unknown
  ? [Whole] extends [Type]
    ? never
    : Type
  : never;

/** The closest fit, or else one for each member of a union. */
type classy$Fits<Value, Keys> = 0 extends 1 & Value
  ? never
  : [[classy$Fit<Value, Keys>]] extends [[never]]
    ? classy$FitsOfMembers<Value, Keys>
    : classy$Closest<classy$Fit<Value, Keys>>;

type classy$FitsOfMembers<Value, Keys> = Value extends unknown
  ? classy$Closest<classy$Fit<Value, Keys>>
  : never;

type classy$Closest<Fit, All = Fit> = Fit extends unknown[]
  ? true extends (All extends unknown[] ? classy$IsNarrower<All[0], Fit[0]> : never)
    ? never
    : Fit
  : never;

type classy$IsNarrower<Key, Other> = [classy$Construct<Other, [any, any, any]>] extends [
  classy$Construct<Key, [any, any, any]>,
]
  ? false
  : [classy$Construct<Key, [any, any, any]>] extends [classy$Construct<Other, [any, any, any]>]
    ? true
    : false;

type classy$Refilled<Fits, Item, Otherwise> = [Fits] extends [never]
  ? Otherwise
  : Fits extends unknown[]
    ? classy$Construct<Fits[0], [Item, Fits[2], Fits[3]]>
    : never;

/** What an instance's type says of its constructors, and of methods that are written otherwise than they are called. */
type classy$Higher<Instance> = Instance extends { readonly __classy__?: { higher: infer Higher } }
  ? Higher
  : unknown;

declare namespace classy$ {
  /** `Key` lists the type at `Position`, or is `never` if that cannot be a constructor. */
  type ConstructorProblems<Of, Position, Key> =
    Position extends classy$Member<Of, "constructors", never>
      ? [Key extends unknown ? classy$Construct<Key, [any, any, any]> : never] extends [never]
        ? ClassyProblem<"constructor-expected", { typeclass: classy$Member<Of, "name", never> }>
        : never
      : never;
}
