// Keeps a value writable after `is`, if it was before: an immer draft, or the copy that an update gives.

/** Only by identity does the compiler tell a field that is readonly from one that is not. */
type classy$IsWritable<Value, Key extends keyof Value = "__struct__" & keyof Value> =
  (<T>() => T extends globalThis.Pick<Value, Key> ? 1 : 2) extends <T>() => T extends globalThis.Record<
    Key,
    Value[Key]
  >
    ? 1
    : 2
    ? true
    : false;

/** `Is` comes last, since what is handed a function, as `filter` is, reads only its last signature. */
type classy$Guard<Is, ForDraft> = ForDraft & { readonly classy$plain?: Is } & Is;

type classy$IfWritable<Given> = 0 extends 1 & Given
  ? never
  : classy$IsWritable<Given> extends true
    ? unknown
    : never;

/** What the signature for a draft takes. `Family` is there for a generic class's type arguments to be inferred. */
type classy$Tested<Given, Family = unknown> = (Given & classy$IfWritable<Given> & Family) | null | undefined;

/** Its result. The last test only shows the compiler that this is among what the signature takes. */
type classy$Narrowed<Value, Given, Tested> = (
  Given extends Value ? Given : classy$Draft<Value>
) extends infer Draft
  ? Draft extends Tested
    ? Draft
    : Draft & Tested
  : never;

/** As immer's, but it leaves alone what has methods or private members. */
type classy$Draft<Value> = Value extends readonly (infer Item)[]
  ? Item[] extends Value
    ? classy$Draft<Item>[]
    : Value
  : Value extends (...args: never) => unknown
    ? Value
    : Value extends { readonly __struct__: string }
      ? classy$Drafted<Value>
      : Value extends object
        ? [globalThis.Extract<Value[keyof Value], (...args: never) => unknown>, classy$Copy<Value>] extends [
            never,
            Value,
          ]
          ? classy$Drafted<Value>
          : Value
        : Value;

type classy$Drafted<Value> = {
  -readonly [Name in keyof Value]: Name extends "__struct__" ? Value[Name] : classy$Draft<Value[Name]>;
};

type classy$Is<Value> = classy$Guard<
  (value: unknown) => value is Value,
  <Given$ extends { readonly __struct__: string }>(
    draft: classy$Tested<Given$>,
  ) => draft is classy$Narrowed<Value, Given$, classy$Tested<Given$>>
>;
