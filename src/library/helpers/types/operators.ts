import { isNothingType, isPrimitiveType } from "./kinds.ts";
import { readType } from "./read-type.ts";
import { sameType } from "./same-type.ts";
import { objectType, unfollowedType, variadicType } from "./structures.ts";
import { typeName } from "./type-name.ts";
import type { ObjectType, Property, Type, VariadicType } from "./type.ts";

/** An alias may bring in a union, whose members join this one. An enum stays whole, as it may have an instance. */
export function unionOf(types: Type[]): Type {
  const all = types.flatMap((type) => (type.kind === "union" && !type.name ? type.args : [type]));
  const open = all.filter(({ kind }) => kind === "dynamic" || kind === "unknown");
  if (open[0]) return open.find(({ unfollowed }) => !unfollowed) ?? open[0];
  const args = all.filter((type, index) => all.findIndex((other) => sameType(other, type)) === index);
  return args.length === 1 ? args[0]! : { ...readType("union"), args };
}

export function isRecordType({ kind, name }: Type): boolean {
  return kind === "builtin" && name === "Record";
}

/** A record whose keys are literals is an object type with those properties. */
export function asObjectType(type: Type): ObjectType | undefined {
  if (!isRecordType(type)) return type.kind === "object" ? (type as ObjectType) : undefined;
  const [key = readType("string"), item = readType("?")] = type.args;
  const membersOf = (each: Type): Type[] => (each.kind === "union" ? each.args.flatMap(membersOf) : [each]);
  const keys = membersOf(key);
  if (keys.some(({ kind }) => kind !== "literal"))
    return objectType(typeName(type), () => [], { key, type: item });
  return objectType(typeName(type), () =>
    keys.map(({ value }) => ({ name: String(value), type: item, optional: false })),
  );
}

export function partialOf(type: Type): Type {
  if (type.kind === "union" && !type.name) return unionOf(type.args.map(partialOf));
  if (type.kind === "tuple") return variadicType(type.args.map(orUndefined), 0, undefined, []);
  const object = asObjectType(type);
  const name = `Partial<${typeName(type)}>`;
  if (object) {
    const index = object.index && { ...object.index, type: orUndefined(object.index.type) };
    return objectType(name, () => object.properties.map((each) => ({ ...each, optional: true })), index);
  }
  return type.kind === "dynamic" || isPrimitiveType(type) ? type : unfollowedType(name);
}

export function orUndefined(type: Type): Type {
  return unionOf([type, readType("undefined")]);
}

/** What a primitive is intersected with is a brand, which no value shows. */
export function intersectionOf(a: Type, b: Type): Type {
  const split = [a, b].find(({ kind, name }) => kind === "union" && !name);
  if (split)
    return unionOf(
      split.args.map((member) => (split === a ? intersectionOf(member, b) : intersectionOf(a, member))),
    );
  const name = `${typeName(a)} & ${typeName(b)}`;
  if (isPrimitiveType(a) && isPrimitiveType(b)) {
    const isWithin = (inner: Type, outer: Type): boolean =>
      outer.kind === "union"
        ? sameType(inner, outer) || outer.args.some((member) => isWithin(inner, member))
        : inner.kind === "union"
          ? inner.args.every((member) => isWithin(member, outer))
          : outer.kind === "literal"
            ? sameType(inner, outer)
            : inner.lineage[0] === outer.name;
    return isWithin(a, b) ? a : isWithin(b, a) ? b : unionOf([]);
  }
  const primitive = [a, b].find(isPrimitiveType);
  if (primitive) return isNothingType(primitive) ? unionOf([]) : primitive;
  const open = [a, b].find(({ kind }) => kind === "dynamic");
  if (open) return open.unfollowed ? open : open === a ? b : a;
  if (sameType(a, b)) return a;
  return mergedObjects(a, b, name, (left, right) => ({
    name: left.name,
    type: intersectionOf(left.type, right.type),
    optional: left.optional && right.optional,
  }));
}

/** `merge` decides a property that both have. */
export function mergedObjects(
  a: Type,
  b: Type,
  name: string,
  merge: (left: Property, right: Property) => Property,
): Type {
  const [left, right] = [asObjectType(a), asObjectType(b)];
  if (!left || !right) return unfollowedType(name);
  const read = (): Property[] => {
    const merged = new Map(left.properties.map((each) => [each.name, each]));
    for (const each of right.properties) {
      const earlier = merged.get(each.name);
      merged.set(each.name, earlier ? merge(earlier, each) : each);
    }
    return Array.from(merged.values());
  };
  return objectType(name, read, right.index ?? left.index);
}

/** `form` is `optional` or `rest`, else the item is required. */
export function tupleOf(parts: { form: unknown; type: Type }[]): Type {
  const [items, last]: [Type[], Type[]] = [[], []];
  let required = 0;
  let rest: Type | undefined;
  const add = (type: Type, isOptional: boolean): void => {
    const count = (rest ? last : items).push(type);
    if (!rest && !isOptional) required = count;
  };
  for (const { form, type } of parts) {
    if (form !== "rest") add(form === "optional" ? orUndefined(type) : type, form === "optional");
    else if (type.kind === "tuple") type.args.forEach((item) => add(item, false));
    else if (rest) return unfollowedType(`...${typeName(type)}`);
    else if (type.kind === "variadic") {
      const inner = type as VariadicType;
      inner.items.forEach((item, index) => add(item, index >= inner.required));
      rest = inner.rest;
      last.push(...inner.last);
    } else if (type.name === "Array") rest = type.args[0] ?? readType("?");
    else return type.kind === "dynamic" ? type : unfollowedType(`...${typeName(type)}`);
  }
  if (rest || required < items.length) return variadicType(items, required, rest, last);
  return { ...readType("tuple"), args: items };
}
