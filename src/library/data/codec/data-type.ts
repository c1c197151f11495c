// The type of a value's data, as far as the value's own type tells it. Types only.

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Unlike `unknown`, it fits whatever a form holds.
type NotKnown = any;

/** What a codec with these options reads for a `T`. */
export type DataOf<T, Options = object> = Options extends { classes: readonly unknown[] } | { names: object }
  ? NotKnown
  : Data<T, Options, true>;

type Data<T, Options, IsRoot = false> = unknown extends T
  ? T
  : T extends string | number | boolean | null
    ? T
    : T extends Date | bigint
      ? string
      : T extends undefined
        ? null
        : T extends ReadonlyMap<infer Key, infer Item>
          ? [Data<Key, Options>, Data<Item, Options>][]
          : T extends ReadonlySet<infer Item>
            ? Data<Item, Options>[]
            : T extends readonly (infer Item)[]
              ? Item[] extends T
                ? Data<Item, Options>[]
                : { -readonly [Index in keyof T]: Data<T[Index], Options> }
              : T extends { readonly __struct__: string }
                ? ClassData<T, Options, IsRoot>
                : ObjectData<T, Options>;

/** One with methods is of a native class, whose instance decides. */
type ObjectData<T, Options> = [Extract<T[keyof T], (...args: never) => unknown>] extends [never]
  ? { -readonly [Key in keyof T]: Data<undefined extends T[Key] ? Required<T>[Key] : T[Key], Options> }
  : NotKnown;

type FieldOf<T> = Exclude<keyof T, "__struct__">;

/**
 * Inside another value, a class of one field may derive `via` that, and an open class may stand for a subclass, whose
 * data has a tag and more keys.
 */
type ClassData<T extends { readonly __struct__: string }, Options, IsRoot> = string extends T["__struct__"]
  ? [IsRoot, IsOne<FieldOf<T>>] extends [false, true]
    ? NotKnown
    : [IsRoot, [FieldOf<T>] extends [never] ? true : false] extends [true, false]
      ? Fields<T, Options>
      : Fields<T, Options> | (Fields<T, Options> & Record<TagKey<Options>, string> & Record<string, NotKnown>)
  : Fields<T, Options>;

type IsOne<Keys, All = Keys> = [Keys] extends [never]
  ? false
  : Keys extends unknown
    ? [All] extends [Keys]
      ? true
      : false
    : never;

type TagKey<Options> = Options extends { tagKey: infer Key extends string }
  ? string extends Key
    ? never
    : Key
  : "__struct__";

/** A field that may be `null` is taken to be optional. Other defaults do not show in the type of a value. */
type Fields<T extends { readonly __struct__: string }, Options> = Merged<
  {
    -readonly [Key in FieldOf<T> as null extends T[Key] ? never : KeyFor<Key, Options>]: Data<
      T[Key],
      Options
    >;
  } & {
    -readonly [Key in FieldOf<T> as null extends T[Key] ? KeyFor<Key, Options> : never]?: Data<
      T[Key],
      Options
    >;
  } & { [Key in Exclude<TagKey<Options>, keyof T & FieldOf<T>>]?: T["__struct__"] }
>;

type Merged<Parts> = { [Key in keyof Parts]: Parts[Key] } & {};

type KeyFor<Field, Options> = Field extends string
  ? Options extends { names: "snake_case" }
    ? Joined<Field, "_">
    : Options extends { names: "kebab-case" }
      ? Joined<Field, "-">
      : Options extends { names: "PascalCase" }
        ? Capitalize<Field>
        : Field
  : never;

/** As `keyNamer` does it. */
type Joined<
  Name,
  Separator extends string,
  Done extends string = "",
> = Name extends `${infer First}${infer Rest}`
  ? Joined<
      Rest,
      Separator,
      `${Done}${Lowercase<First>}${EndsWord<First, Rest> extends true ? Separator : ""}`
    >
  : Done;

type EndsWord<Letter extends string, Rest> = Rest extends `${infer Next}${infer After}`
  ? Next extends Lowercase<Next>
    ? false
    : Letter extends "_" | "$"
      ? false
      : Letter extends Lowercase<Letter>
        ? true
        : After extends `${infer Third}${string}`
          ? Third extends Uppercase<Third>
            ? false
            : true
          : false
  : false;
