import { kindOfValue } from "./kind-of-value.ts";

/** Whether the second has the properties of the first and no class of its own kind, which to TypeScript is the same type. */
export function isLookalike(first: unknown, second: unknown): boolean {
  const isOpen = (value: unknown, ...kinds: string[]): boolean => kinds.includes(kindOfValue(value));
  if (!isOpen(first, "class", "native") || !isOpen(second, "Record", "native")) return false;
  const keys = Object.keys(first as object).filter((key) => key !== "__struct__");
  return keys.length > 0 && keys.every((key) => key in (second as object));
}
