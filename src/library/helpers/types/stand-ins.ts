import type { Methods } from "../values/class-format.ts";
import { acceptor } from "./acceptor.ts";
import { readType, substitute } from "./read-type.ts";
import type { StandIn, Type } from "./type.ts";

/** Nothing, unless the value is an instance. A copy of one has no link, and is known by its functions. */
export function standInFor(value: unknown): StandIn | undefined {
  const given = value as Methods | undefined;
  const details = given?.__classy__ as { kind?: string; types: Type[] } | undefined;
  const members = !details && typeof given === "object" ? Object.values(given ?? {}) : [];
  const isInstance = details
    ? details.kind === "instance" && details.types.length === 1
    : members[0] && members.every((member) => typeof member === "function");
  if (!isInstance) return undefined;
  const type = details ? substitute(details.types[0]!, new Map()) : readType("?");
  // Bound, since a function with a prototype may be taken for a class.
  return Object.assign(acceptor(type).bind(null), { given: given!, type, uses: 1 });
}

export function standInOf({ kind, value }: Type): StandIn | undefined {
  return kind === "predicate" && (value as StandIn).given ? (value as StandIn) : undefined;
}

/** The type with each instance in it, but those that are kept, replaced by the type that it is for. */
export function withoutStandIns(type: Type, isKept?: (given: Methods) => boolean): Type {
  const standIn = standInOf(type);
  if (standIn) return isKept?.(standIn.given) ? type : standIn.type;
  const args = type.args.map((arg) => withoutStandIns(arg, isKept));
  return args.every((arg, at) => arg === type.args[at]) ? type : { ...type, args };
}
