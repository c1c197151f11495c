import { builtInLineage } from "../values/lineage.ts";
import { namedType } from "./named-type.ts";
import { builtInType, literalType } from "./simple-types.ts";
import type { TypeSyntax } from "./syntax.ts";
import type { Scope, Type } from "./type.ts";

/** The one reader of the language of types, which `format/syntax.ts` describes. */
export function readType(syntax: TypeSyntax, scope: Scope = {}): Type {
  const formed = scope.forms?.(syntax, scope);
  if (formed) return formed;
  const [head, ...rest] = typeof syntax === "string" ? [syntax] : syntax;
  if (head === "literal") return literalType(rest[0]);
  const args = readTypes(head === "named" ? rest.slice(2) : rest, scope);
  const bare = (kind: Type["kind"], name: string): Type => ({ kind, name, args, lineage: [] });
  switch (head) {
    case "named":
      return namedType(rest[0] as string, rest[1], args);
    case "tuple":
      return { ...bare(head, ""), lineage: builtInLineage("Array") };
    case "union":
      return bare(head, "");
    case "unknown":
      return bare(head, head);
    case "?":
    case "opaque":
      return bare("dynamic", "unknown");
  }
  if (head[0] !== "$") return builtInType(head, args);
  if (!scope.bindings) return bare("variable", head.slice(1));
  return scope.bindings[head.slice(1)] ?? readType("?");
}

export function readTypes(list: unknown[], scope?: Scope): Type[] {
  return list.map((syntax) => readType(syntax as TypeSyntax, scope));
}

/** A variable with no binding is found by value. */
export function substitute(type: Type, bindings: Map<string, Type>): Type {
  if (type.kind === "variable") return bindings.get(type.name) ?? readType("?");
  return type.args.length > 0 ? { ...type, args: type.args.map((arg) => substitute(arg, bindings)) } : type;
}
