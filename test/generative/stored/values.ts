import { PointAt } from "./types.ts";

const isPlain = (value: unknown): value is object => value?.constructor === Object;

/** Rebuilds a value from the top, with `change` applied to each part before its own parts. */
export function rebuild(given: unknown, change: (part: unknown) => unknown): unknown {
  const value = change(given);
  const inner = (part: unknown) => rebuild(part, change);
  if (value !== given) return value;
  if (Array.isArray(value)) return value.map(inner);
  if (value instanceof Set) return new Set([...value].map(inner));
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [inner(key), inner(item)]));
  return isPlain(value)
    ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item)]))
    : value;
}

/** A near miss: one part is replaced, or loses its last item or key. */
export function mutated(value: unknown, choice: number, replacement: unknown): unknown {
  let count = 0;
  rebuild(value, (part) => (count++, part));
  let left = choice % count;
  return rebuild(value, (part) => {
    if (left-- !== 0) return part;
    if (choice % 2 && Array.isArray(part)) return part.slice(0, -1);
    return choice % 2 && isPlain(part) ? Object.fromEntries(Object.entries(part).slice(0, -1)) : replacement;
  });
}

/** The narrowest type of a value. Unlike a literal expression, it escapes the check for excess properties. */
export function typeText(value: unknown): string {
  const union = (items: Iterable<unknown>) => [...items].map(typeText).join(" | ") || "never";
  if (value instanceof Date) return "Date";
  if (value instanceof PointAt) return "Point";
  if (value instanceof Set) return `Set<${union(value)}>`;
  if (value instanceof Map) return `Map<${union(value.keys())}, ${union(value.values())}>`;
  if (Array.isArray(value)) return `[${value.map(typeText).join(", ")}]`;
  if (isPlain(value))
    return `{ ${Object.entries(value)
      .map(([key, item]) => `${key}: ${typeText(item)}; `)
      .join("")}}`;
  if (value === Infinity) return "1e9";
  return typeof value === "bigint" ? `${value}n` : String(JSON.stringify(value));
}
