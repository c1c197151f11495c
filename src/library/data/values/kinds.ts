// Tests for an argument that played no part in picking the instance. They work across realms.

export type Fields = Readonly<Record<string, unknown>>;

export function isNothing(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

export function tagOf(value: unknown): string | undefined {
  const tag = (value as Fields | null | undefined)?.__struct__;
  return typeof tag === "string" ? tag : undefined;
}

export function isDate(value: unknown): value is Date {
  return value instanceof Date || Object.prototype.toString.call(value) === "[object Date]";
}

export function isSet(value: unknown): value is ReadonlySet<unknown> {
  return value instanceof Set || Object.prototype.toString.call(value) === "[object Set]";
}

export function isMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  return value instanceof Map || Object.prototype.toString.call(value) === "[object Map]";
}

/** An object that no native class made, and that does not pose as a collection as Valtio's do. It may carry a tag. */
export function isPlainObject(value: unknown): value is Fields {
  if (typeof value !== "object" || value === null) return false;
  if ((value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] && (isMap(value) || isSet(value)))
    return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isRecord(value: unknown): value is Fields {
  return isPlainObject(value) && tagOf(value) === undefined;
}
