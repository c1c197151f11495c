import type { Type } from "./type.ts";

export function typeNames(types: Type[]): string {
  return types.map(typeName).join(", ");
}

export function typeName(type: Type): string {
  if (type.kind === "union") return type.name || type.args.map(typeName).join(" | ");
  if (type.kind === "tuple") return `[${typeNames(type.args)}]`;
  return type.args.length > 0 ? `${type.name}<${typeNames(type.args)}>` : type.name;
}
