/** What a message calls the type of a value. A tag from outside may be of any length. */
export function valueName(value: unknown): string {
  if (Object(value) !== value) return value === null ? "null" : typeof value;
  const tag = (value as { __struct__?: unknown }).__struct__;
  return typeof tag === "string"
    ? tag.slice(0, 200)
    : Object.getPrototypeOf(value)?.constructor?.name || "Object";
}

/** The same with the types of a collection's items, as far as the third level. */
export function heldTypeName(value: unknown, depth: number): string {
  const name = valueName(value);
  if (depth > 2 || !["Array", "Set", "Map"].includes(name) || !(value as Set<unknown>).values) return name;
  const collection = value as Map<unknown, unknown>;
  const keys = name === "Map" ? `${elementTypeNames(collection.keys(), depth + 1)}, ` : "";
  return `${name}<${keys}${elementTypeNames(collection.values(), depth + 1)}>`;
}

export function elementTypeNames(elements: Iterable<unknown>, depth: number): string {
  const names = new Set<string>();
  let count = 0;
  for (const element of Array.from(elements)) {
    names.add(heldTypeName(element, depth));
    if (++count === 50) break;
  }
  return Array.from(names).join(" | ") || "never";
}
