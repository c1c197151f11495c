import type { Instance, Resolution, Search, TypeClassLink } from "./format/links.ts";
import type { TypeSyntax } from "./format/syntax.ts";
import type { Type } from "./format/types.ts";
import { readType } from "./read-type.ts";
import { checkTypeCount, typeClassLink } from "./type-class-link.ts";
import { typeNames } from "./type-name.ts";
import { resolveUnion } from "./union.ts";

/** The function that writes the types of one `summon`, from its names and the link. It also holds the last answer, and what that was for. */
export type SummonSite = ((...names: unknown[]) => TypeSyntax[]) & {
  instance?: Instance;
  typeClass?: unknown;
  names?: unknown[];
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
  const types = site(...names, link).map(readType);
  checkTypeCount(link, types);
  const found = resolveTypes(link, types);
  if (!found.instance) throw new TypeError(`summon(${link.name}): ${found.reason()}`);
  link.cache.watchers.add((site.forget ??= () => (site.instance = undefined)));
  site.typeClass = typeClass;
  site.names = names;
  return (site.instance = found.instance);
}

/** Most fields of most classes have one of a few built-in types, so those answers are kept. */
export function resolveTypes(link: TypeClassLink, types: Type[]): Resolution {
  const key = types.every(isPlainType) && typeNames(types);
  const known = (link.cache.byName ??= new Map());
  if (known.has(key)) return known.get(key)!;
  const search: Search = { stack: [], union: resolveUnion };
  const found = link.resolve(types, search);
  if (key && found.instance && !search.volatile) known.set(key, found);
  return found;
}

export function isPlainType({ kind, held, described, args }: Type): boolean {
  return kind === "builtin" && !held && !described && args.every(isPlainType);
}
