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

/** The function that writes the types of one `summon`. It also holds the last answer, and the names it was for. */
export type SummonSite = ((...names: unknown[]) => TypeSyntax[]) & {
  answer?: { instance: Instance; typeClass: unknown; names: unknown[] };
  forget?: () => void;
};

/** For a `summon` whose names may mean something else each time: the answer is kept while they do not. */
export function summonAt(site: SummonSite, typeClass: unknown, ...names: unknown[]): Instance {
  const { answer } = site;
  if (answer !== undefined && answer.typeClass === typeClass) {
    let same = 0;
    while (same < names.length && answer.names[same] === names[same]) same++;
    if (same === names.length) return answer.instance;
  }
  return refillSite(site, typeClass, ...names);
}

export function refillSite(site: SummonSite, typeClass: unknown, ...names: unknown[]): Instance {
  const instance = summon(typeClass, site(...names), (site.forget ??= () => (site.answer = undefined)));
  site.answer = { instance, typeClass, names };
  return instance;
}
