// Types `{ ...this, size: 2 }`.

/** Beside the type of a value, it says that an update has put neither `null` nor `undefined` in the field. */
type classy$Present<Name extends string> = { readonly [Key in Name]: globalThis.NonNullable<unknown> };

type classy$AllPresent<Names> = (
  Names extends string ? (value: classy$Present<Names>) => void : never
) extends (value: infer All) => void
  ? All
  : never;

/**
 * The names of the fields that may be empty, or that only a subclass has. The test of a field that is of a type
 * parameter waits, so no answer is inferred from it, and the name is kept.
 */
type classy$Nullable<Value, Names> = Names extends keyof Value
  ? [Names, [classy$Fullness<Value[Names]>]] extends [unknown, [[infer Answer]] | [unknown]]
    ? Answer extends "full"
      ? never
      : Names
    : never
  : Names;

type classy$Fullness<Field> = 0 extends 1 & Field
  ? []
  : [Field] extends [globalThis.NonNullable<unknown>]
    ? ["full"]
    : [];

/** `Self`, less what earlier updates proved of these fields. */
type classy$Reset<Self, Names> = [Names] extends [never]
  ? Self
  : classy$Without<Self, classy$AllPresent<Names>>;

/** While `Self` is a type parameter nothing is inferred, so there this passes for a `Self`. */
type classy$Without<Self, Marks> = Self extends (infer Rest & Marks) | globalThis.NonNullable<unknown>
  ? unknown extends Rest
    ? Self
    : Rest
  : never;

/** The name, if the field may be empty and what it is given may not. The first test settles a `T` for a `T`. */
type classy$Filled<Name, Field, Given> =
  (<T>() => T extends Field ? 1 : 2) extends <T>() => T extends Given ? 1 : 2
    ? never
    : unknown extends Field
      ? never
      : [Field] extends [globalThis.NonNullable<unknown>]
        ? never
        : [Given] extends [globalThis.NonNullable<unknown>]
          ? Name
          : never;

/** The `this` of a method that returns an update. `Via` is `true` for `Dog.m(…)` and `super.m(…)`, which run no override. */
type classy$Caller<Via> =
  globalThis.NonNullable<unknown> | null | undefined | void | { readonly __classy__: { direct: Via } };

type classy$Super<Functions> = Functions & { readonly __classy__: { direct: true } };

/**
 * What the method `Name` of the class `Owner` gives for a `Self`. `Changes` has a `[field, new type, whether that may
 * be made from the old value]` for each key of the update. It waits for `Via`, that is for a call. If `Self` is then
 * a type parameter, nothing is inferred for `Answer`, and the result passes for a `Self`. `Changes` and `Filled` are
 * on both sides so that the compiler does not take two returns for the same.
 */
type classy$Updated<Self, Via, Owner, Name, Changes, Emptied, Filled, IsCopy> = [
  Via,
  [Changes, Filled],
  [[Self] extends [unknown] ? ["known"] : never],
] extends [unknown, [Changes, Filled], [[infer Answer]] | [unknown]]
  ? Answer extends "known"
    ? classy$Overridden<
        classy$Changed<classy$Reset<Self, Emptied>, Owner, Changes, IsCopy>,
        Filled,
        classy$Overrides<Via, Owner, Name, Self>,
        Owner,
        Self
      >
    : classy$Overridden<
        classy$Reset<Self, Emptied>,
        Filled,
        classy$Overrides<Via, Owner, Name, Owner>,
        Owner,
        Owner
      >
  : never;

/** A subclass may have narrowed a field, and what the update puts there need not fit that. */
type classy$Changed<Self, Owner, Changes, IsCopy> =
  classy$Outgrown<Self, Owner, Changes> extends never
    ? IsCopy extends true
      ? classy$Copied<Self>
      : Self
    : {
        -readonly [Name in keyof Self]:
          | Self[Name]
          | (Changes extends [Name, infer Given, infer IsRead]
              ? classy$Added<Self[Name], Given, IsRead>
              : never);
      };

type classy$Copied<Value> = classy$IsWritable<Value> extends true ? Value : classy$Copy<Value>;

/** A spread makes a new object, so the caller may write to it. Unlike an interface, it fits a `Record`. */
type classy$Copy<Value> = { -readonly [Name in keyof Value]: Value[Name] };

/** The fields that the changes do not fit. The test of one that is of a type parameter waits, and does not count. */
type classy$Outgrown<Self, Owner, Changes> = [Owner] extends [Self]
  ? never
  : Self extends unknown
    ? Changes extends [infer Name extends keyof Self, infer Given, infer IsRead]
      ? [Name, [[classy$Added<Self[Name], Given, IsRead>] extends [never] ? [] : ["wider"]]] extends [
          unknown,
          [[infer Answer]] | [unknown],
        ]
        ? Answer extends "wider"
          ? Name
          : never
        : never
      : never
    : never;

/** An object that is made from the old one, as `{ ...this.pet, name }` is, may be of the narrower type too. */
type classy$Added<Old, Given, IsRead> = 0 extends 1 & Given
  ? never
  : Given extends Old
    ? never
    : [IsRead, Given] extends [true, object]
      ? [globalThis.Extract<Old, Given>] extends [never]
        ? Given
        : never
      : Given;

/** `classy check` adds a key for its second look at a file with errors: see driver/second-look.ts. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- a typed form merges into it
interface ClassyModes {}

declare namespace classy$ {
  /** A place for a field's new value. */
  function slot<Field>(field: Field): { value: Field };

  /** Makes a `Self` of what has the fields of `Value` and no others. Anything else keeps its type. */
  function keep<Self, Value>(): {
    <Result extends Value>(result: Result, ...otherKeys: OtherKeys<Result, Value>): Self;
  } & Unkept<Value>;

  /**
   * The same where no result is stated. `Keys` has a `[field, [literal] | whether the method reads the field]` for
   * each key. The result is settled, since to infer into it from what a caller expects would cost more than all the rest.
   */
  function update<Self, Via, Owner, Name, Keys, Emptied, Value>(): {
    <Result extends Value>(
      result: Result,
      ...otherKeys: OtherKeys<Result, Value>
    ): classy$Settled<
      InMode<
        classy$Updated<
          Self,
          Via,
          Owner,
          Name,
          ChangesIn<Result, Keys>,
          Emptied,
          FilledFields<Value, Result, Emptied>,
          "readonlyUpdates" extends keyof ClassyModes ? false : true
        >,
        Result,
        [Via, Owner, Name, Emptied]
      >,
      Via
    >;
  } & Unkept<Value>;

  /** For a method that may return its receiver. There an update is a `Self` already, whatever it has changed. */
  function updateOrKeep<Self, Via, Owner, Name, Keys, Emptied>(): {
    <Given>(
      result: Self & Given,
    ): classy$Settled<
      classy$Updated<Self, Via, Owner, Name, ChangesIn<Given, Keys>, Emptied, never, false>,
      Via
    >;
    <Result>(result: Result): Result;
  };

  /** The literal's own type would also hide an override that leaves a field empty. */
  type InMode<Updated, Literal, Call extends unknown[]> = "literalUpdates" extends keyof ClassyModes
    ? [classy$Unfilled<classy$Overrides<Call[0], Call[1], Call[2], Call[1]>, Call[3]>] extends [never]
      ? Literal
      : Updated
    : Updated;
  interface Unkept<Value> {
    <Result extends Partial<Value> | { [name: string]: unknown }>(result: Result): Result;
    <Result>(result: Result): Result;
  }
  type OtherKeys<Result, Value> = [Exclude<keyof Result, keyof Value>] extends [never] ? [] : [never];
  type FilledFields<Value, Result extends Value, Names> = Names extends keyof Value
    ? classy$Filled<Names, Value[Names], Result[Names]>
    : never;
  type ChangesIn<Result, Keys> = Keys extends [infer Name extends keyof Result, infer How]
    ? How extends [infer Literal]
      ? [Name, Literal, false]
      : [Name, Result[Name], How]
    : never;
}
