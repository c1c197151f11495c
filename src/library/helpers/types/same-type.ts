import { isWildcard } from "./kinds.ts";
import type { Type } from "./type.ts";

/** Variables, `unknown` and type arguments that are left out all count as the same. */
export function sameType(a: Type | undefined, b: Type | undefined): boolean {
  if (a?.unfollowed !== b?.unfollowed) return false;
  if (!a || !b || isWildcard(a) || isWildcard(b)) return (!a || isWildcard(a)) && (!b || isWildcard(b));
  if (a.kind !== b.kind) return false;
  if (a.kind === "literal") return sameLiteral(a.value, b.value);
  if (a.kind === "union") {
    const covers = (x: Type, y: Type): boolean =>
      y.args.every((member) => x.args.some((own) => sameType(own, member)));
    return a.name === b.name && covers(a, b) && covers(b, a);
  }
  if (a.kind === "class" ? a.name !== b.name : a.lineage[0] !== b.lineage[0]) return false;
  if (a.kind === "tuple" && a.args.length !== b.args.length) return false;
  return (a.args.length > b.args.length ? a : b).args.every((_, index) =>
    sameType(a.args[index], b.args[index]),
  );
}

export function sameLiteral(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}
