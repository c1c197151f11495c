import { enterFamily } from "./class.ts";
import type { Class, Link } from "./link-format.ts";
import { bothPlaces } from "./places.ts";

/** Enters the class with each ancestor, in place of an earlier evaluation of it. A refusal changes nothing. */
export function joinFamilies(linked: Class): void {
  const own = linked.__classy__;
  const lineage = [own];
  for (let index = 0; index < lineage.length; index++) {
    for (const { __classy__: ancestor } of lineage[index]!.parents) {
      const seen = lineage.find(({ tag }) => tag === ancestor.tag);
      if (seen === ancestor) continue;
      if (seen) sharedTag(seen.tag, ancestor, seen);
      const namesake = ancestor.family[own.tag];
      // One that was not linked is in the ancestor's file, and may not be initialised yet.
      const rival = namesake?.linked ? namesake().__classy__ : ancestor;
      if (namesake && !(namesake.linked && isEvaluatedAgain(rival, own))) sharedTag(own.tag, rival, own);
      ancestor.admit?.(own);
      lineage.push(ancestor);
    }
  }
  const relative = Object.assign(() => linked, { linked: true });
  for (const ancestor of lineage) enterFamily(ancestor, linked, relative);
  for (const { onSubclass } of lineage) onSubclass?.forEach((notify) => notify(linked));
}

/** Calls back with the class or a descendant once that has passed every check and joined its families. */
export function onLinked(link: Link, notify: (member: Class) => void): void {
  (link.onSubclass ??= []).push(notify);
}

export type Evaluation = Pick<Link, "origin" | "variant">;

/**
 * By a reload of its module, perhaps under another name, or by a call of its function with the same parents. A class with
 * no origin may be either.
 */
export function isEvaluatedAgain({ origin, variant }: Evaluation, later: Evaluation): boolean {
  if (origin === later.origin) return !!variant && variant === later.variant;
  return !origin || origin() === later.origin!() || !!origin.isStale?.();
}

export function sharedTag(tag: string, first: Link, second: Link): never {
  const places = bothPlaces(first.origin?.(), second.origin?.());
  throw new TypeError(`Two classes in one family have the tag "${tag}": ${places}. Give one its own tag`);
}

/** What must be the same for a function's later class to replace its earlier one. Its parents may be made anew. */
export function variantOf(site: number, parents: unknown[]): string {
  const describe = (parent: unknown): unknown => {
    const link = (parent as Partial<Class>).__classy__;
    if (link) return [link.tag, link.origin?.()];
    // Defaults end up in the values, so they count only beside a method, which may read them from the parent.
    const parts = Object.entries(parent as object);
    const hasMethods = parts.some(([, part]) => typeof part === "function");
    return parts.map(([key, part]) => [key, !hasMethods || typeof part === "object" || String(part)]);
  };
  return JSON.stringify([site, parents.map(describe)]);
}
