/** Only where all that a type lists is the value's own. That of a native class also lists what is on its prototype. */
export type OwnProperties<Value, Hidden> = 0 extends 1 & Value
  ? unknown
  : Value extends string | readonly unknown[]
    ? "length" extends Hidden
      ? unknown
      : { readonly length: number }
    : Value extends { readonly __struct__: unknown } | Record<string, unknown>
      ? { readonly [Name in keyof Value as Exclude<Name, Hidden>]: Value[Name] }
      : unknown;

/** Gives `view` a getter for each own property of the value that it lacks, so that a later change shows. */
export function withPropertiesOf(value: unknown, view: object): object {
  const source = Object(value) as Record<PropertyKey, unknown>;
  for (const key of Reflect.ownKeys(source)) {
    if (Object.hasOwn(view, key)) continue;
    const enumerable = Object.prototype.propertyIsEnumerable.call(source, key);
    Object.defineProperty(view, key, { get: () => source[key], enumerable, configurable: true });
  }
  return view;
}
