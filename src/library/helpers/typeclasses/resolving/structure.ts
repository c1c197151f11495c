import { builtInType } from "../../types/simple-types.ts";
import type { RecursiveType, Type } from "../../types/type.ts";
import type { Instance, Resolution, Search, TypeClassLink } from "../format/links.ts";

/** For an object type, a schema, a tuple of no fixed length, or an alias inside itself. With no hook, it goes by value. */
export function structureInstance(link: TypeClassLink, type: Type, search: Search): Resolution {
  if (type.kind === "recursive") {
    let target: Instance | undefined;
    const find = (): Instance =>
      (target ??=
        link.resolve([(type as RecursiveType).target()], { ...search, stack: [] }).instance ??
        link.byValue());
    const self: Instance = {};
    link.methods.forEach((_, name) => (self[name] = (...args) => find()[name]!(...args)));
    return { instance: link.assemble({}, self, [], [type]) };
  }
  const declared = type.name === "object" ? link.resolve([builtInType("Object")], search) : undefined;
  const found = declared?.instance
    ? declared
    : (type.kind === "variadic" ? link.tuples : link.objects)?.(link, type, search);
  return found?.instance ? found : { instance: link.byValue() };
}
