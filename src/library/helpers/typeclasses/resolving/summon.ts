import { readTypes } from "../../types/read-type.ts";
import { shownForm } from "../../types/shown-forms.ts";
import type { TypeSyntax } from "../../types/syntax.ts";
import { typeNames } from "../../types/type-name.ts";
import type { Scope, Type } from "../../types/type.ts";
import { checkTypeCount, typeClassLink } from "../defining/type-class-link.ts";
import type { Instance, Provider, Resolution, Search, Step, TypeClassLink } from "../format/links.ts";
import type { Subject } from "../format/subjects.ts";
import { structureInstance } from "./structure.ts";
import { resolveFamily, resolveUnion } from "./union.ts";

/** The function that writes the types of one `summon`, from its names and the link. It also holds the last answer, and what that was for. */
export type SummonSite = ((...names: unknown[]) => TypeSyntax[]) & {
  instance?: Instance;
  typeClass?: unknown;
  names?: unknown[];
  /** Set where its types may have any form. */
  scope?: () => Scope;
  forget?: () => void;
};

/** The answer is kept while the names mean the same, and until a later instance may be a better fit. */
export function summon(site: SummonSite, typeClass: unknown, ...names: unknown[]): Instance {
  if (site.instance !== undefined && site.typeClass === typeClass) {
    let same = 0;
    while (same < names.length && site.names![same] === names[same]) same++;
    if (same === names.length) return site.instance;
  }
  return summonAfresh(site, typeClass, ...names);
}

export function summonAfresh(site: SummonSite, typeClass: unknown, ...names: unknown[]): Instance {
  const link = typeClassLink(typeClass, "The argument of summon");
  const types = readTypes(site(...names, link), site.scope?.() ?? { forms: shownForm });
  checkTypeCount(link, types);
  const found = resolveTypes(link, types);
  if (!found.instance) throw new TypeError(`summon(${link.name}): ${found.reason()}`);
  link.cache.watchers.add((site.forget ??= () => (site.instance = undefined)));
  site.typeClass = typeClass;
  site.names = names;
  return (site.instance = found.instance);
}

/** Most fields of most classes have one of a few built-in types, so those answers are kept. */
export function resolveTypes(link: TypeClassLink, types: Subject[]): Resolution {
  const key = types.every(isPlainType) && typeNames(types);
  const known = (link.cache.byName ??= new Map());
  if (known.has(key)) return known.get(key)!;
  const search = typeSearch();
  const found = link.resolve(types, search);
  if (key && found.instance && !search.volatile) known.set(key, found);
  return found;
}

export function isPlainType({ kind, held, accepts, args }: Subject): boolean {
  return kind === "builtin" && !held && !accepts && args.every(isPlainType);
}

/** A question about a type that somebody wrote, which unlike that of a value may be a union or an abstract class. */
export function typeSearch(): Search {
  return {
    stack: [],
    union: resolveUnion,
    family: resolveFamily,
    structure: structureInstance,
    step: carriedStep,
  };
}

/** An instance in a hole of `summon` brings its step along. */
export function carriedStep(
  link: TypeClassLink,
  types: Type[],
  search: Search,
  resolve: Provider,
): Resolution {
  const stepIn = ({ kind, value, args }: Type): Step | undefined =>
    kind === "predicate"
      ? (value as { classyStep?: Step } | undefined)?.classyStep
      : args.map(stepIn).find(Boolean);
  return types.map(stepIn).find(Boolean)?.(link, types, search, resolve) ?? resolve(types, search);
}
