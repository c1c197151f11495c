import type { Instance, Resolution, Type, TypeClassLink, TypeSyntax } from "./format.ts";
import { readType } from "./read-type.ts";
import { checkTypeCount, typeClassLink } from "./type-class-link.ts";
import { resolveUnion } from "./union.ts";

/** The caller keeps the instance in a variable, which `forget` clears when a later instance may be a better fit. */
export function summon(typeClass: unknown, syntax: TypeSyntax[], forget?: () => void): Instance {
  const link = typeClassLink(typeClass, "The argument of summon");
  checkTypeCount(link, syntax);
  const found = resolveTypes(link, syntax.map(readType));
  if (!found.instance) throw new TypeError(`summon(${link.name}): ${found.reason()}`);
  if (forget) link.cache.watchers.add(forget);
  return found.instance;
}

export function resolveTypes(link: TypeClassLink, types: Type[]): Resolution {
  return link.resolve(types, { stack: [], union: resolveUnion });
}

export interface SummonSite {
  instance?: Instance;
  keys?: unknown[];
}

/** For a `summon` whose names may mean something else each time: the answer is kept while they do not. */
export function summonAt(
  site: SummonSite,
  syntax: (...names: unknown[]) => TypeSyntax[],
  typeClass: unknown,
  ...names: unknown[]
): Instance {
  const { instance, keys } = site;
  if (instance && keys![names.length] === typeClass) {
    let same = 0;
    while (same < names.length && keys![same] === names[same]) same++;
    if (same === names.length) return instance;
  }
  return refillSite(site, syntax(...names), typeClass, [...names, typeClass]);
}

export function refillSite(
  site: SummonSite & { forget?: () => void },
  syntax: TypeSyntax[],
  typeClass: unknown,
  keys: unknown[],
): Instance {
  const instance = summon(typeClass, syntax, (site.forget ??= forgetterOf(site)));
  site.keys = keys;
  return (site.instance = instance);
}

export function forgetterOf(site: SummonSite): () => void {
  return () => (site.instance = undefined);
}
