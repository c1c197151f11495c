// The operators that the compiler could not work out, since they are given a class, a hole or a type parameter.
import { withFields } from "./class-fields.ts";
import { isNothingType, isPrimitiveType, isWildcard } from "./kinds.ts";
import { asObjectType, orUndefined, unionOf } from "./operators.ts";
import { readType } from "./read-type.ts";
import { literalType } from "./simple-types.ts";
import { objectType, recursiveType, unfollowedType, variadicType } from "./structures.ts";
import type { ObjectType, Property, RecursiveType, Scope, Type, VariadicType } from "./type.ts";

export function pickedType(name: string, scope: Scope, type: Type, keys: Type): Type {
  const object = commonObject(type, scope);
  const names = keyNames(keys);
  if (!object || !names) return unfollowedType(type.unfollowed ?? name);
  return objectType(name, () => names.flatMap((key) => propertyNamed(object, key) ?? []));
}

export function omittedType(name: string, scope: Scope, type: Type, keys: Type): Type {
  const object = commonObject(type, scope);
  const names = keyNames(keys);
  if (!object || !names) return unfollowedType(type.unfollowed ?? name);
  // As in TypeScript, an index signature of all strings takes in the properties.
  const isOpen = object.index?.key.name === "string";
  return objectType(
    name,
    () => object.properties.filter((each) => !isOpen && !names.includes(each.name)),
    object.index,
  );
}

export function requiredType(name: string, scope: Scope, given: Type): Type {
  const type = withFields(given, scope);
  const defined = (each: Type): Type =>
    unionOf(
      (each.kind === "union" && !each.name ? each.args : [each]).filter(
        (member) => member.name !== "undefined",
      ),
    );
  if (type.kind === "union" && !type.name)
    return unionOf(type.args.map((member) => requiredType(name, scope, member)));
  if (type.kind === "variadic") {
    const { items, required, rest, last } = type as VariadicType;
    const all = items.map((item, index) => (index < required ? item : defined(item)));
    return rest ? variadicType(all, all.length, rest, last) : { ...readType("tuple"), args: all };
  }
  const object = asObjectType(type);
  if (!object)
    return type.kind === "tuple" || isWildcard(type) || isPrimitiveType(type) ? type : unfollowedType(name);
  const read = (): Property[] =>
    object.properties.map((each) =>
      each.optional ? { ...each, type: defined(each.type), optional: false } : each,
    );
  return objectType(name, read, object.index);
}

export function nonNullableType(name: string, scope: Scope, type: Type): Type {
  const { kind, args } = type;
  if (kind === "union" && !type.name)
    return unionOf(args.map((member) => nonNullableType(name, scope, member)));
  if (kind === "recursive")
    return recursiveType(name, () => nonNullableType(name, scope, (type as RecursiveType).target()));
  if (isWildcard(type)) return type.unfollowed ? type : objectType("{}", () => []);
  // Whether a schema takes `null` is not written anywhere, unless it is a template literal type.
  if (kind === "schema" && !("patterns" in type)) return unfollowedType(name);
  return isNothingType(type) ? unionOf([]) : type;
}

export function keyType(name: string, scope: Scope, type: Type): Type {
  const object = commonObject(type, scope);
  if (!object) return unfollowedType(type.unfollowed ?? name);
  return unionOf([
    ...object.properties.map((each) => literalType(each.name)),
    ...(object.index ? [object.index.key] : []),
  ]);
}

/** `T["k"]` or `T[number]`. */
export function indexedType(name: string, scope: Scope, type: Type, keys: Type): Type {
  const at = (member: Type, { kind, name: keyName, value }: Type): Type | undefined => {
    const { items = member.args, rest, last = [] } = member as Partial<VariadicType>;
    const isNumber = keyName === "number" || typeof value === "number";
    if (member.name === "Array") return isNumber ? (items[0] ?? readType("?")) : undefined;
    if (member.kind === "tuple" || member.kind === "variadic") {
      const all = [...items, ...(rest ? [rest] : []), ...last];
      if (!isNumber) return undefined;
      return (
        (kind === "literal" && items[value as number]) ||
        unionOf(kind === "literal" ? all.slice(items.length) : all)
      );
    }
    const object = asObjectType(member);
    const property = object && kind === "literal" ? propertyNamed(object, String(value)) : undefined;
    return property ? (property.optional ? orUndefined(property.type) : property.type) : object?.index?.type;
  };
  const found = unionMembers(withFields(type, scope)).flatMap((member) =>
    unionMembers(keys).map((key) => at(member, key)),
  );
  return found.every((each) => each !== undefined) ? unionOf(found) : unfollowedType(type.unfollowed ?? name);
}

/** Of a union, the properties that every member has. */
export function commonObject(type: Type, scope: Scope): ObjectType | undefined {
  const objects = unionMembers(withFields(type, scope)).map(asObjectType);
  if (!objects[0] || !objects.every((each) => each !== undefined)) return undefined;
  if (!objects[1]) return objects[0];
  const common = ({ name }: Property): Property[] => {
    const all = objects.map((each) => propertyNamed(each, name));
    if (!all.every((each) => each !== undefined)) return [];
    return [
      { name, type: unionOf(all.map((each) => each.type)), optional: all.some((each) => each.optional) },
    ];
  };
  return objectType("", () => objects[0]!.properties.flatMap(common));
}

export function propertyNamed({ properties, index }: ObjectType, name: string): Property | undefined {
  return (
    properties.find((each) => each.name === name) ?? (index && { name, type: index.type, optional: false })
  );
}

export function keyNames(keys: Type): string[] | undefined {
  const members = unionMembers(keys);
  return members.every(({ kind }) => kind === "literal")
    ? members.map(({ value }) => String(value))
    : undefined;
}

/** Those of an enum too. Any other type is its own only member. */
export function unionMembers(type: Type): Type[] {
  return type.kind === "union" ? type.args.flatMap(unionMembers) : [type];
}
