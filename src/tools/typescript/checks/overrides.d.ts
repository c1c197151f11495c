// What the overrides in the whole program do to the result of an update that is dispatched.

/**
 * One method, named `"method module#number"`, for each override that may not give what an update does. It returns
 * `[its class's link, itself unless it gives back its receiver, the keys that it sets on every path]`.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- every file with such an override merges into it
interface ClassyOverrides {}

type classy$TagOf<Value> = Value["__struct__" & keyof Value];

/** Those that a call of `Owner`'s method may run for a `Self`. Until `Via` is known, `Method` is not, and nothing is searched. */
type classy$Overrides<Via, Owner, Name, Self> = [Via, Name] extends [unknown, infer Method]
  ? [Via] extends [true]
    ? never
    : Method extends string
      ? classy$Reached<
          ClassyOverrides[globalThis.Extract<keyof ClassyOverrides, `${Method} ${string}`>],
          classy$TagOf<Owner>,
          classy$TagOf<Self>
        >
      : never
  : never;

type classy$Reached<Method, OwnerTag, SelfTag> = Method extends () => [
  { fields: infer Value },
  infer Gives,
  infer Sets,
]
  ? classy$TagOf<Value> extends infer Tag
    ? [Tag] extends [OwnerTag]
      ? [OwnerTag] extends [Tag]
        ? never
        : [globalThis.Extract<Tag, SelfTag> | globalThis.Extract<SelfTag, Tag>] extends [never]
          ? never
          : [Value, Gives, Sets]
      : never
    : never
  : never;

/**
 * If `Self` is all of `Owner`, the result is as wide as an override's can be. Then that is not asked for, which is as well:
 * an override that dispatches on its children would have a type that depends on itself.
 */
type classy$Overridden<Result, Filled, Entries, Owner, Self> = [Entries] extends [never]
  ? Result & classy$AllPresent<Filled>
  : | (Result & classy$AllPresent<globalThis.Exclude<Filled, classy$Unfilled<Entries, Filled>>>)
    | ([classy$TagOf<Owner>] extends [classy$TagOf<Self>] ? never : classy$GivenBy<Entries, Owner>);

type classy$Unfilled<Entry, Filled> = Entry extends unknown[]
  ? classy$Nullable<Entry[0], globalThis.Exclude<Filled, Entry[2]>>
  : never;

type classy$GivenBy<Entry, Widest> = Entry extends [unknown, (...args: never) => infer Result, unknown]
  ? [Entry[1]] extends [never]
    ? never
    : unknown extends Result
      ? Widest
      : globalThis.Extract<globalThis.Awaited<Result>, { readonly __struct__: string }>
  : Widest;

declare namespace classy$ {
  /** The fields that callers of an inherited update count on, and that the override may leave empty. */
  type FillProblems<Link, Name, Own> = Name extends Link["narrow" & keyof Link]
    ? Exclude<FullFields<ResultOf<Method<Link, Name>>>, FullFields<ResultOf<Own>>> extends infer Field
      ? Field extends classy$Nullable<Link["fields" & keyof Link], keyof Link["fields" & keyof Link]>
        ? ClassyProblem<"override-leaves-empty", { field: Field }>
        : never
      : never
    : never;
  type ResultOf<Method> = Method extends (...args: never) => infer Result
    ? Extract<Awaited<Result>, { readonly __struct__: string }>
    : never;
  type FullFields<Value> = [Value] extends [never]
    ? never
    : Exclude<keyof Value, classy$Nullable<Value, keyof Value>>;
}
