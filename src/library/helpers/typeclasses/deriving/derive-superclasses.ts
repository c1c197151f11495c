import type { Origin } from "../../classes/link-format.ts";
import { isWildcard } from "../../types/kinds.ts";
import type { Type } from "../../types/type.ts";
import type { Deriver, Instance, Provider, TypeClassLink } from "../format/links.ts";
import { candidatesFor } from "../instances/candidate-index.ts";
import { makeCandidate } from "../instances/candidate.ts";
import { addCandidates } from "../instances/register.ts";
import { asCause } from "../resolving/resolve.ts";
import { resolveUnion } from "../resolving/union.ts";
import { hookFor } from "./derive-hooks.ts";

export function isCatchAll(type: Type): boolean {
  return isWildcard(type) || type.kind === "predicate" || (type.kind === "builtin" && type.name === "Object");
}

/** Derives the superclass instances that are missing, and returns how to get at them all. */
export function deriveSuperclasses(
  link: TypeClassLink,
  head: Type[],
  origin: Origin,
  derive: Deriver,
  isLocal?: boolean,
): TypeClassLink["inherit"] {
  const providers = link.superclasses.map(({ link: above, types }): Provider => {
    if (mustDerive(above, types(head), "isVia" in derive)) {
      if (isLocal) return derive(above, types(head), origin, true);
      const implied = makeCandidate(above, types(head), { for: [], derive }, origin, []);
      addCandidates(above, [{ ...implied, implied: true }]);
    }
    return (asked, search) => above.resolve(asked, { ...search, union: resolveUnion });
  });
  return (types, search) => {
    const instances: Instance[] = [];
    for (const provide of providers) {
      const found = provide(link.superclasses[instances.length]!.types(types), search);
      if (!found.instance) return asCause(found);
      instances.push(found.instance);
    }
    return instances;
  };
}

/** Only matches, and builds nothing: the class that is being defined cannot be named yet. */
export function mustDerive(link: TypeClassLink, types: Type[], isVia: boolean): boolean {
  const type = types[0]!;
  const fitting = candidatesFor(link, type).filter((candidate) => candidate.match(types, { stack: [] }));
  if (fitting.some((candidate) => !isCatchAll(candidate.types[0]!))) return false;
  if (isVia || link.combine || link.derive?.({})[hookFor(type)]) return true;
  // With no hook, an instance for `unknown` or for a union's members will do. Otherwise deriving says what is missing.
  return fitting.length === 0 && type.kind !== "union";
}
