// What it takes to work with the output of releases, which carries its own copy of an earlier resolver.
import type { Step, TypeClassLink } from "./format/links.ts";

/**
 * A type class that a release compiled knows nothing of the steps that travel with a type or a hook. So it, and those
 * that it asks, get `step` before their own `resolve`. `key` marks that as done.
 */
export function adaptReleased(link: TypeClassLink, key: string, step: Step): void {
  const marks = link as unknown as Record<string, unknown>;
  if (link.stepwise || marks[key]) return;
  marks[key] = true;
  const { resolve } = link;
  link.resolve = (types, search) => step(link, types, search, resolve);
}

/** The type class and those that it may ask on the way to an instance. */
export function linksReached(link: TypeClassLink): TypeClassLink[] {
  const reached = new Set([link]);
  reached.forEach(({ superclasses, candidates }) => {
    for (const superclass of superclasses) reached.add(superclass.link);
    for (const { definition } of candidates)
      definition?.where?.links.forEach((needed) => reached.add(needed));
  });
  return Array.from(reached);
}
