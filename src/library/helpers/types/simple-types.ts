import type { ClassyClass } from "../values/class-format.ts";
import { builtInLineage } from "../values/lineage.ts";
import type { Type } from "./type.ts";

export function builtInType(name: string, args: Type[] = []): Type {
  return { kind: "builtin", name, args, lineage: builtInLineage(name) };
}

export function classType(owner: ClassyClass, args: Type[] = []): Type {
  return { kind: "class", name: owner.__classy__.tag, args, lineage: ["Object"], value: owner };
}

export function literalType(value: unknown): Type {
  const name =
    typeof value === "string"
      ? JSON.stringify(value)
      : String(value) + (typeof value === "bigint" ? "n" : "");
  return { kind: "literal", name, args: [], lineage: builtInLineage(typeof value), value };
}
