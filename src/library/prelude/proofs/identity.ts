import { isWildcard } from "../../helpers/types/kinds.ts";
import { literalType } from "../../helpers/types/simple-types.ts";
import type { Type } from "../../helpers/types/type.ts";

const serials = new WeakMap<object, number>();
let lastSerial = 0;

export function isKnown(type: Type): boolean {
  return !isWildcard(type) && type.args.every(isKnown);
}

export function idOf(type: Type): string {
  if (isWildcard(type)) return "unknown";
  if (type.kind === "literal") return literalType(type.value).name;
  const args = type.args.map(idOf);
  if (type.kind === "union") return `${type.name}(${Array.from(new Set(args)).sort().join(" | ")})`;
  if (type.kind === "tuple") return `[${args.join(", ")}]`;
  const name =
    type.kind === "builtin" ? type.name : type.kind === "class" ? `class ${type.name}` : serialOf(type);
  return args.every((id) => id === "unknown") ? name : `${name}<${args.join(", ")}>`;
}

/** A native class may share its name with another, or be imported under two. */
function serialOf(type: Type): string {
  const identity = type.lineage[0] as object;
  if (!serials.has(identity)) serials.set(identity, ++lastSerial);
  return `${type.kind} #${serials.get(identity)}`;
}
