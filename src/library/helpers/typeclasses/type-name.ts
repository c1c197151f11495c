import type { Type } from "./format/types.ts";

export function typeNames(types: Type[]): string {
  return types.map(typeName).join(", ");
}

export function typeName(type: Type): string {
  if (type.held) return heldTypeName(type.held[0], 0);
  if (type.kind === "elements") return elementTypeNames((type.value as () => Iterable<unknown>)(), 0);
  if (type.kind === "union") return type.name || type.args.map(typeName).join(" | ");
  if (type.kind === "tuple") return `[${typeNames(type.args)}]`;
  return type.args.length > 0 ? `${type.name}<${typeNames(type.args)}>` : type.name;
}

export function heldTypeName(value: unknown, depth: number): string {
  if (Object(value) !== value) return value === null ? "null" : typeof value;
  const tag = (value as { __struct__?: unknown }).__struct__;
  if (typeof tag === "string") return tag;
  const name: string = Object.getPrototypeOf(value)?.constructor?.name || "Object";
  if (depth > 2 || !["Array", "Set", "Map"].includes(name)) return name;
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
