import type { Type } from "./format/types.ts";

export function typeOfValue(value: unknown, lineages: WeakMap<object, unknown[]>): Type {
  const held: [unknown] = [value];
  if (Object(value) !== value) {
    const name = value === null ? "null" : typeof value;
    return { kind: "builtin", name, args: [], lineage: primitiveLineage(name), held };
  }
  const tag = (value as { __struct__?: unknown }).__struct__;
  if (typeof tag === "string") return { kind: "class", name: tag, args: [], lineage: ["Object"], held };
  const prototype: object = Object.getPrototypeOf(value) ?? Object.prototype;
  let lineage = lineages.get(prototype);
  if (!lineage) lineages.set(prototype, (lineage = prototypeLineage(prototype)));
  // The collections of MobX and Valtio say what they are, and inherit nothing from it.
  const role = (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
  if ((role === "Map" || role === "Set") && !lineage.includes(role))
    lineage = [...lineage.slice(0, -1), role, "Object"];
  if (lineage[0] === "Object")
    return { kind: "builtin", name: "Record", args: [], lineage: ["Record", "Object"], held };
  if (typeof lineage[0] === "string") return { kind: "builtin", name: lineage[0], args: [], lineage, held };
  return { kind: "native", name: prototype.constructor?.name || "object", args: [], lineage, held };
}

/** As in TypeScript, a `number` is also a `Number`. */
export function primitiveLineage(name: string): unknown[] {
  return [name, name === "bigint" ? "BigInt" : name[0]!.toUpperCase() + name.slice(1)];
}

/** Built-in prototypes go by name, since every realm has its own. */
export function prototypeLineage(start: object): unknown[] {
  const lineage: unknown[] = [];
  for (let prototype: object | null = start; prototype; prototype = Object.getPrototypeOf(prototype)) {
    const owner: unknown = Object.hasOwn(prototype, "constructor") && prototype.constructor;
    lineage.push(typeof owner === "function" && isBuiltIn(owner) ? owner.name : prototype);
  }
  return lineage;
}

/** A proxy or a bound function is native code too, but has no name in its text. */
export function isBuiltIn(owner: object): boolean {
  return /^\s*function \w+\(\)\s*\{\s*\[native code\]/.test(Function.prototype.toString.call(owner));
}
