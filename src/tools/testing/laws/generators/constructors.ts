import { readType } from "../../../../library/helpers/types/read-type.ts";
import type { Type } from "../../../../library/helpers/types/type.ts";

const constructors = new WeakMap<Type, Type>();

/** `F<A>`: the type with `item` for its last argument. */
export function applied(constructor: Type, item: Type): Type {
  const { kind, name, args } = constructor;
  const hasKey = kind === "builtin" && (name === "Map" || name === "Record");
  const leading = args.length === 0 && hasKey ? [readType("string")] : args.slice(0, -1);
  const type = { ...constructor, args: [...leading, item] };
  constructors.set(type, constructor);
  return type;
}

export function constructorOf(type: Type): Type | undefined {
  return constructors.get(type);
}
