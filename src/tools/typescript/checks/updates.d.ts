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

declare namespace classy$ {
  /** A place for a field's new value. */
  function slot<Field>(field: Field): { value: Field };

  /** Makes a `Self` of what has the fields of `Value` and no others. Anything else keeps its type. */
  function keep<Self, Value, Changed = never>(): {
    <Result extends Value>(
      result: Result,
      ...otherKeys: [Exclude<keyof Result, keyof Value>] extends [never] ? [] : [never]
    ): Self & classy$AllPresent<FilledFields<Value, Result, Changed>>;
    <Result extends Partial<Value> | { [name: string]: unknown }>(result: Result): Result;
    <Result>(result: Result): Result;
  };
  type FilledFields<Value, Result extends Value, Names> = Names extends keyof Value
    ? classy$Filled<Names, Value[Names], Result[Names]>
    : never;

  /** For a method that may return its receiver. There an update is a `Self` already, whatever it has emptied. */
  function reset<Self, Changed>(): {
    (result: Self): classy$Reset<Self, Changed>;
    <Result>(result: Result): Result;
  };
}
