import { valueName } from "./value-name.ts";

/** As in TypeScript, a `number` is also a `Number`. */
export function builtInLineage(name: string): unknown[] {
  if (name === "Object") return [name];
  if (!isPrimitiveName(name)) return [name, "Object"];
  return [name, name === "bigint" ? "BigInt" : name[0]!.toUpperCase() + name.slice(1)];
}

/** As the `lineage` of a type. `known` keeps those of prototypes, which are slow to make. */
export function lineageOfValue(value: unknown, known?: WeakMap<object, unknown[]>): unknown[] {
  if (Object(value) !== value) return builtInLineage(valueName(value));
  if (typeof (value as { __struct__?: unknown }).__struct__ === "string") return ["Object"];
  const prototype: object = Object.getPrototypeOf(value) ?? Object.prototype;
  const lineage = known?.get(prototype) ?? prototypeLineage(prototype);
  known?.set(prototype, lineage);
  // The collections of MobX and Valtio say what they are, and inherit nothing from it.
  const role = Object.prototype.toString.call(value).slice(8, -1);
  if (["Date", "Map", "Set"].includes(role) && !lineage.includes(role))
    return [...lineage.slice(0, -1), role, "Object"];
  return lineage[0] === "Object" ? builtInLineage("Record") : lineage;
}

/** Built-in prototypes go by name, since every realm has its own. */
export function prototypeLineage(start: object): unknown[] {
  const lineage: unknown[] = [];
  for (let prototype: object | null = start; prototype; prototype = Object.getPrototypeOf(prototype)) {
    const owner: unknown = Object.hasOwn(prototype, "constructor") && prototype.constructor;
    if (typeof owner === "function" && isBuiltIn(owner)) lineage.push(owner.name);
    // Next.js and fake timers put a function of their own in the place of `Date`.
    else lineage.push(prototype === Date.prototype ? "Date" : prototype);
  }
  return lineage;
}

/** A proxy or a bound function is native code too, but has no name in its text. */
export function isBuiltIn(owner: object): boolean {
  return /^\s*function \w+\(\)\s*\{\s*\[native code\]/.test(Function.prototype.toString.call(owner));
}

/** Those of built-in objects have a capital. */
export function isPrimitiveName(name: string): boolean {
  return name >= "a";
}
