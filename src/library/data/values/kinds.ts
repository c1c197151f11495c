// Tests for an argument that played no part in picking the instance. They work across realms.
import { kindOfValue } from "../../helpers/values/kind-of-value.ts";

export type Fields = Readonly<Record<string, unknown>>;

export function isNothing(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

export function tagOf(value: unknown): string | undefined {
  const tag = (value as Fields | null | undefined)?.__struct__;
  return typeof tag === "string" ? tag : undefined;
}

export function isDate(value: unknown): value is Date {
  return kindOfValue(value) === "Date";
}

/** An object that no native class made. It may carry a tag. */
export function isPlainObject(value: unknown): value is Fields {
  const kind = kindOfValue(value);
  return kind === "Record" || kind === "class";
}
