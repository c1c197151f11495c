import { acceptor } from "./acceptor.ts";
import { readType } from "./read-type.ts";
import { typeName } from "./type-name.ts";
import type { ObjectType, Property, RecursiveType, SchemaType, Type, VariadicType } from "./type.ts";

export function unfollowedType(text: string): Type {
  return { ...readType("?"), unfollowed: text };
}

/** `sameType` goes by the lineage, so this type is the same only as itself. */
export function uniqueType<Kind extends Type["kind"]>(kind: Kind, name: string): Type & { kind: Kind } {
  return { kind, name, args: [], lineage: [{}], described: true };
}

/** The properties are read on first use, when the aliases that they mention are complete. */
export function objectType(name: string, read: () => Property[], index?: ObjectType["index"]): ObjectType {
  let properties: Property[] | undefined;
  const type = uniqueType("object", name) as ObjectType;
  return Object.assign(Object.defineProperty(type, "properties", { get: () => (properties ??= read()) }), {
    index,
    accepts: structuralTest(() => {
      const tests = type.properties.map((property) => acceptor(property.type, true));
      return (value) =>
        tests.length === 0
          ? Object(value) === value || (name === "{}" && value !== null && value !== undefined)
          : Object(value) === value &&
            !Array.isArray(value) &&
            type.properties.every(({ name, optional }, at) => {
              const item = (value as Record<string, unknown>)[name];
              return (optional && item === undefined) || tests[at]!(item);
            });
    }),
  });
}

/** A type that is met again and again inside itself is taken on trust, so that a test never walks a whole tree. */
export function structuralTest(make: () => (value: unknown) => boolean): NonNullable<Type["accepts"]> {
  let test: ((value: unknown) => boolean) | undefined;
  let depth = 0;
  return (_, value) => {
    try {
      return depth++ > 1 || (test ??= make())(value);
    } finally {
      depth--;
    }
  };
}

export function variadicType(
  items: Type[],
  required: number,
  rest: Type | undefined,
  last: Type[],
): VariadicType {
  const names = [
    ...items.map((item, index) => typeName(item) + (index < required ? "" : "?")),
    ...(rest ? [`...Array<${typeName(rest)}>`] : []),
    ...last.map(typeName),
  ];
  const type: VariadicType = {
    ...uniqueType("variadic", `[${names.join(", ")}]`),
    items,
    required,
    rest,
    last,
    accepts: (_, value) =>
      Array.isArray(value) &&
      value.length >= required + last.length &&
      value.every((item, index) => {
        const expected = itemType(type, index, value.length);
        return expected && acceptor(expected)(item);
      }),
  };
  return type;
}

export function itemType(
  { items, rest, last }: VariadicType,
  index: number,
  length: number,
): Type | undefined {
  return items[index] ?? last[index - length + last.length] ?? rest;
}

export function recursiveType(name: string, target: () => Type): RecursiveType {
  const accepts = structuralTest(() => acceptor(target(), true));
  return { ...uniqueType("recursive", name), target, accepts };
}

export function isSchema(value: unknown): value is SchemaType["value"] {
  return Object(value) === value && "~standard" in (value as object) && !("__classy__" in (value as object));
}

export function schemaType(name: string, schema: SchemaType["value"]): SchemaType {
  return {
    ...uniqueType("schema", name),
    lineage: [schema],
    value: schema,
    accepts: (_, value) => !(schema["~standard"].validate(value) as { issues?: unknown }).issues,
  };
}
