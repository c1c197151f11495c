// The features of a type class that has a `tuple`, `object` or `schema` hook.
import { describedScope } from "../../types/described-forms.ts";
import { isStructure, isWildcard } from "../../types/kinds.ts";
import { itemType } from "../../types/structures.ts";
import { typeName } from "../../types/type-name.ts";
import type { ObjectType, Type, VariadicType } from "../../types/type.ts";
import { methodsFromHook } from "../deriving/hook.ts";
import type { Instance, Resolution, Search, TypeClass, TypeClassLink } from "../format/links.ts";
import type { ObjectShape } from "../format/shapes.ts";
import { adaptReleased, linksReached } from "../released.ts";
import { loosened } from "./loosened.ts";
import { asCause, instanceOrThrow, noInstance } from "./resolve.ts";
import { structureInstance } from "./structure.ts";
import { resolveTypes, type SummonSite } from "./summon.ts";

/** A tuple that has no instance, or only the one for any array, gets one from the hook if its items have theirs. */
export function tupleInstance(
  link: TypeClassLink,
  type: Type,
  search: Search,
  found?: Resolution,
): Resolution | undefined {
  const head = found?.instance && found.candidate?.types[0];
  if (head && !(head.name === "Array" && head.args.every(isWildcard))) return undefined;
  if (!link.derive?.({}).tuple) return undefined;
  for (const item of type.args) {
    const own = resolveTypes(link, [item]);
    if (!own.instance) return noInstance(link, [type], asCause(own));
  }
  const { args } = type;
  const tuple = type.kind === "tuple" ? { ...type, items: args, required: args.length, last: [] } : type;
  const find = partFinder(link);
  return hookInstance(link, "tuple", type, search, {
    name: typeName(type),
    type: tuple,
    instanceAt: (index: number, length: number) => find(itemType(tuple as VariadicType, index, length)),
  });
}

export function objectInstance(link: TypeClassLink, type: Type, search: Search): Resolution | undefined {
  const isSchema = type.kind === "schema";
  const shape = isSchema ? { name: type.name, type } : objectShape(link, type as ObjectType);
  return hookInstance(link, isSchema ? "schema" : "object", type, search, shape);
}

export function hookInstance(
  link: TypeClassLink,
  hook: "tuple" | "object" | "schema",
  type: Type,
  search: Search,
  shape: object,
): Resolution | undefined {
  const self: Instance = {};
  const methods = link.derive?.(self)[hook]?.(shape as never);
  if (!methods) return undefined;
  const inherited = link.inherit([type], search);
  if (!Array.isArray(inherited)) return noInstance(link, [type], inherited);
  return { instance: link.assemble(self, methodsFromHook(link, hook, self, methods), inherited, [type]) };
}

export function objectShape(link: TypeClassLink, type: ObjectType): ObjectShape {
  const find = partFinder(link);
  return {
    name: type.name,
    type,
    // No spread, since a loose transform would read the getter at once.
    properties: type.properties.map((property) =>
      Object.assign(
        {
          get instance() {
            return find(property.type);
          },
        },
        property,
      ),
    ),
    get others() {
      return find(type.index?.type);
    },
  };
}

/** Each instance is looked for on first use, since its type may be the one that is being built. */
export function partFinder(link: TypeClassLink): (type: Type | undefined) => Instance {
  const known = new Map<Type | undefined, Instance>();
  return (type) => {
    if (!known.has(type)) known.set(type, instanceOrThrow(resolveTypes(link, [loosened(link, type)]), ""));
    return known.get(type)!;
  };
}

export function itemByItem(link: TypeClassLink): void {
  link.tuples = tupleInstance;
  adaptReleased(link, "splitsTuples", (_, types, search, resolve) => {
    const found = resolve(types, search);
    return (
      (types.length === 1 && types[0]!.kind === "tuple" && tupleInstance(link, types[0]!, search, found)) ||
      found
    );
  });
}

export function following(link: TypeClassLink): void {
  itemByItem(link);
  link.objects = objectInstance;
  link.structure = structureInstance;
  adaptReleased(link, "follows", (_, types, search, resolve) =>
    types.length === 1 && isStructure(types[0]!)
      ? structureInstance(link, types[0]!, search)
      : resolve(types, search),
  );
}

/** The type class of a `summon` that names a tuple. One that a release compiled may have the hook and not the feature. */
export function withTuples(typeClass: unknown): unknown {
  const link = (typeClass as TypeClass | null | undefined)?.__classy__;
  if (link?.kind === "typeclass" && !link.tuples) linksReached(link).forEach(itemByItem);
  return typeClass;
}

/** The same for a class whose fields may have any type. */
export function withStructures(link: TypeClassLink): void {
  if (link.objects) return;
  following(link);
  for (const superclass of link.superclasses) withStructures(superclass.link);
}

/** The same for a `summon` whose types may. */
export function withForms(typeClass: unknown, site: SummonSite): unknown {
  const link = (typeClass as TypeClass | null | undefined)?.__classy__;
  if (link?.kind === "typeclass" && !link.objects) linksReached(link).forEach(withStructures);
  site.scope = describedScope;
  return typeClass;
}
