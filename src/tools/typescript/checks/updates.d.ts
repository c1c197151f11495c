// Types `{ ...this, size: 2 }`.

declare namespace classy$ {
  /** A place for a field's new value. */
  function slot<Field>(field: Field): { value: Field };

  /** Makes a `Self` of what has the fields of `Value` and no others. Anything else keeps its type. */
  function keep<Self, Value>(): {
    <Result extends Value>(
      result: Result,
      ...otherKeys: [Exclude<keyof Result, keyof Value>] extends [never] ? [] : [never]
    ): Self;
    <Result extends Partial<Value> | { [name: string]: unknown }>(result: Result): Result;
    <Result>(result: Result): Result;
  };
}
