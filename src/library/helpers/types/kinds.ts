// What sort of type a type is.
import type { ClassyClass } from "../values/class-format.ts";
import { concreteClass, isSealed } from "../values/families.ts";
import { isPrimitiveName } from "../values/lineage.ts";
import type { Type } from "./type.ts";

export function isWildcard(type: Type): boolean {
  return type.kind === "variable" || type.kind === "unknown" || type.kind === "dynamic";
}

/** A type that no instance can be declared for, so that only its parts tell what to do with it. */
export function isStructure({ kind }: Type): boolean {
  return kind === "object" || kind === "variadic" || kind === "recursive" || kind === "schema";
}

export function isPrimitiveType({ kind, name, args }: Type): boolean {
  if (kind === "union") return args.every(isPrimitiveType);
  return kind === "literal" || (kind === "builtin" && isPrimitiveName(name));
}

export function isNothingType({ kind, name }: Type): boolean {
  return kind === "builtin" && (name === "null" || name === "undefined");
}

/** A literal, or a union or an enum of nothing else. */
export function isEnumeration(type: Type): boolean {
  const isConstant = (each: Type): boolean => each.kind === "literal" || isNothingType(each);
  return type.kind === "union" ? type.args.every(isConstant) : isConstant(type);
}

/** The members of such a type. Those of an enum have their own names. */
export function entriesOf(type: Type): { name: string; value: unknown }[] {
  const isUnion = type.kind === "union";
  return (isUnion ? type.args : [type]).map(({ kind, name, value }) => {
    const member = kind === "literal" ? value : name === "null" ? null : undefined;
    return { name: isUnion && type.name ? name : String(member), value: member };
  });
}

/** For an abstract class of a sealed family, the classes that its values can have. */
export function sealedCases({ kind, value }: Type): ClassyClass[] | undefined {
  const owner = value as ClassyClass | undefined;
  if (kind !== "class" || !owner?.__classy__.abstract || !isSealed(owner)) return undefined;
  return Object.keys(owner.__classy__.family).flatMap((tag) => concreteClass(owner, tag) ?? []);
}
