import { describedFields, relativeArguments } from "./described-fields.ts";
import { itemType, variadicType } from "./described-kinds.ts";
import type { Methods } from "./format/classes.ts";
import type { Cache, Instance, Resolution, Search, TypeClassLink } from "./format/links.ts";
import type { ObjectShape, TupleShape } from "./format/shapes.ts";
import type { ObjectType, RecursiveType, SchemaType, Type, VariadicType } from "./format/types.ts";
import { methodsFromHook } from "./hook.ts";
import { readType } from "./read-type.ts";
import { isWildcard } from "./same-type.ts";
import { resolveTypes } from "./summon.ts";
import { typeName } from "./type-name.ts";

/** Teaches a type class to read descriptions. Those who derive bring this, so a class carries nothing but data. */
export function following(link: TypeClassLink): void {
  if (link.fieldsOf) return;
  for (const superclass of link.superclasses) following(superclass.link);
  const { resolve } = link;
  const built = new WeakMap<Type, { cache: Cache; found: Resolution | undefined }>();
  const fromHook = (type: Type, search: Search): Resolution | undefined => {
    if (built.get(type)?.cache !== link.cache)
      built.set(type, { cache: link.cache, found: structuralInstance(link, type, search) });
    return built.get(type)!.found;
  };
  link.fieldsOf = describedFields;
  link.argumentsFor = relativeArguments;
  link.resolve = (types, search) => {
    const type = types[0]!;
    if (types.length > 1 || !(type.described || type.kind === "tuple")) return resolve(types, search);
    if (type.accepts && type.kind !== "native") {
      const declared = type.name === "object" ? resolve([readType("Object")], search) : undefined;
      return { instance: declared?.instance ?? fromHook(type, search)?.instance ?? link.byValue() };
    }
    let found = resolve(types, search);
    if (type.kind === "tuple") {
      const pattern = found.instance && found.candidate?.types[0];
      if (!pattern || (pattern.name === "Array" && pattern.args.every(isWildcard)))
        found = (found.instance && fromHook(type, search)) || found;
    }
    return found.instance || !type.described ? found : { instance: link.byValue() };
  };
}

export function structuralInstance(link: TypeClassLink, type: Type, search: Search): Resolution | undefined {
  const self: Instance = {};
  const hooks = link.derive?.(self) ?? {};
  const { kind, name, args } = type;
  const hook = kind === "variadic" ? "tuple" : kind;
  let methods: Methods | undefined;
  if (kind === "recursive") methods = forwardingMethods(link, type as RecursiveType);
  else if (kind === "object") methods = hooks.object?.(objectShape(link, type as ObjectType));
  else if (kind === "schema") methods = hooks.schema?.({ name, type: type as SchemaType });
  else
    methods = hooks.tuple?.(
      tupleShape(
        link,
        kind === "tuple" ? variadicType(args, args.length, undefined, []) : (type as VariadicType),
      ),
    );
  if (!methods) return undefined;
  const inherited = link.inherit([type], search);
  if (!Array.isArray(inherited)) return inherited;
  return {
    instance: link.assemble(
      self,
      kind === "recursive" ? methods : methodsFromHook(link, hook, self, methods),
      inherited,
      [type],
    ),
  };
}

/** Each instance is looked for on first use, since its type may be the one that is being built. */
export function instanceFinder(link: TypeClassLink): (type: Type | undefined) => Instance {
  const known = new Map<Type | undefined, Instance>();
  return (type) => {
    if (!known.has(type)) {
      const found = type ? resolveTypes(link, [type]) : { instance: link.byValue() };
      if (!found.instance) throw new TypeError(`${link.name} for ${typeName(type!)}: ${found.reason()}`);
      known.set(type, found.instance);
    }
    return known.get(type)!;
  };
}

export function forwardingMethods(link: TypeClassLink, type: RecursiveType): Methods {
  const find = instanceFinder(link);
  let target: Instance | undefined;
  return Object.fromEntries(
    Array.from(link.methods.keys(), (name) => [
      name,
      (...args: unknown[]) => (target ??= find(type.target()))[name]!(...args),
    ]),
  );
}

export function objectShape(link: TypeClassLink, type: ObjectType): ObjectShape {
  const find = instanceFinder(link);
  return {
    name: type.name,
    type,
    properties: type.properties.map((property) => ({
      ...property,
      get instance() {
        return find(property.type);
      },
    })),
    get others() {
      return find(type.index?.type);
    },
  };
}

export function tupleShape(link: TypeClassLink, type: VariadicType): TupleShape {
  const find = instanceFinder(link);
  return { name: type.name, type, instanceAt: (index, length) => find(itemType(type, index, length)) };
}
