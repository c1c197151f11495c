import type { Deftype, Description } from "./syntax.ts";

export function isDeftype(value: unknown): value is Deftype {
  return (value as Partial<Deftype> | null | undefined)?.__type__ === 1;
}

/** The same list every time, so that two which hold each other lead back to the same types. */
export function aliasesOf({ aliases }: Deftype): NonNullable<Description["aliases"]> {
  return (aliases.read ??= aliases());
}
