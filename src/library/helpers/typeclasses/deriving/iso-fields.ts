import { declaredType } from "../../types/declared-type.ts";
import { describedFields } from "../../types/described-fields.ts";
import { isWildcard } from "../../types/kinds.ts";
import { sameType } from "../../types/same-type.ts";
import { literalType } from "../../types/simple-types.ts";
import { typeName } from "../../types/type-name.ts";
import type { ObjectType, RecursiveType, Type, VariadicType } from "../../types/type.ts";

/** Why two classes do not have the same fields, if they do not. */
export function classDifference(a: Type, b: Type): string | undefined {
  return fieldDifference(a, b) ?? fieldDifference(b, a);
}

export function fieldDifference(owner: Type, other: Type): string | undefined {
  const twins = describedFields(other);
  for (const field of describedFields(owner)) {
    const twin = twins.find(({ name }) => name === field.name);
    if (!twin) return `${owner.name} has the field ${field.name} and ${other.name} does not`;
    const [own, wanted] = [declaredType(owner, field), declaredType(other, twin)];
    if (mayBeSame(own, wanted, [])) continue;
    // The name of an object type shows only its keys.
    const rival = typeName(wanted) === typeName(own) ? "one with other properties" : typeName(wanted);
    return `the field ${field.name} has the type ${typeName(own)} in ${owner.name} and ${rival} in ${other.name}`;
  }
  return undefined;
}

/** Object types go by their properties. What is not known passes, and so does a pair that is being compared already. */
export function mayBeSame(a: Type | undefined, b: Type | undefined, open: Type[][]): boolean {
  if (!a || !b) return a === b;
  const isVague = (type: Type): boolean =>
    isWildcard(type) || type.kind === "schema" || type.kind === "predicate";
  if (isVague(a) || isVague(b) || open.length > 32 || open.some(([x, y]) => x === a && y === b)) return true;
  const same = (x: Type | undefined, y: Type | undefined): boolean => mayBeSame(x, y, [...open, [a, b]]);
  const allSame = (xs: Type[], ys: Type[]): boolean =>
    xs.length === ys.length && xs.every((x, at) => same(x, ys[at]));
  if (a.kind === "recursive") return same((a as RecursiveType).target(), b);
  if (b.kind === "recursive") return same(a, (b as RecursiveType).target());
  if (a.kind === "union" || b.kind === "union") {
    const [xs, ys] = [alternativesOf(a), alternativesOf(b)];
    return xs.every((x) => ys.some((y) => same(x, y))) && ys.every((y) => xs.some((x) => same(x, y)));
  }
  if (a.kind !== b.kind) return false;
  if (a.kind === "object") {
    const [x, y] = [a as ObjectType, b as ObjectType];
    return (
      x.properties.length === y.properties.length &&
      same(x.index?.type, y.index?.type) &&
      x.properties.every(({ name, optional, type }) =>
        y.properties.some(
          (twin) => twin.name === name && twin.optional === optional && same(type, twin.type),
        ),
      )
    );
  }
  if (a.kind === "variadic") {
    const [x, y] = [a as VariadicType, b as VariadicType];
    return (
      x.required === y.required &&
      same(x.rest, y.rest) &&
      allSame(x.items, y.items) &&
      allSame(x.last, y.last)
    );
  }
  const isBare = a.kind !== "tuple" && (a.args.length === 0 || b.args.length === 0);
  return sameType({ ...a, args: [] }, { ...b, args: [] }) && (isBare || allSame(a.args, b.args));
}

export function alternativesOf(type: Type): Type[] {
  if (type.kind === "union") return type.args.flatMap(alternativesOf);
  return type.name === "boolean" ? [literalType(true), literalType(false)] : [type];
}
