import type { TypeModel } from "../../model/typeclasses/types.ts";
import type { Template } from "../../parse/template.ts";
import { type Code, code, join } from "../code.ts";
import { copy } from "../copy.ts";
import { quote } from "../literals.ts";

export function list(items: readonly Code[]): Code {
  return code`[${join(items, ", ")}]`;
}

/** `Map<string, Dog>` becomes `["Map", "string", ["named", "Dog", Dog]]`. */
export function emitType(template: Template, type: TypeModel): Code {
  const head = headOf(template, type);
  const args = type.args.map((argument) => emitType(template, argument));
  return head.length + args.length === 1 && type.kind !== "tuple" ? head : list([...head, ...args]);
}

function headOf(template: Template, type: TypeModel): Code[] {
  switch (type.kind) {
    case "builtin":
      return [quote(type.name)];
    case "variable":
      return [quote(`$${type.name}`)];
    case "dynamic":
      return [quote("?")];
    case "literal":
      return [quote("literal"), copy(template, type.range)];
    case "named":
      return [quote("named"), quote(type.name), copy(template, type.operand!.range)];
    default:
      return [quote(type.kind)];
  }
}
