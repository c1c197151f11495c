import { typeNames } from "../../types/type-name.ts";
import type { Candidate, TypeClassLink } from "../format/links.ts";

/**
 * A function or a reloaded module makes its native class or its predicate anew each time, so no instance for it
 * replaces the last. Gives the one that has to leave the list, so that only the latest sixteen are held there.
 */
export function outrun(link: TypeClassLink, candidate: Candidate): Candidate[] {
  const { types, source, definition } = candidate;
  const { kind, lineage, value } = types[0]!;
  if (kind !== "native" && kind !== "predicate") return [];
  const index = link.index!;
  const site = `${source!()} ${definition!.variant} ${typeNames(types)} ${kind === "native" || value}`;
  const runs = (index.runs ??= new Map()).get(site) ?? [];
  index.runs.set(
    site,
    [candidate, ...runs.filter((each: Candidate) => each.types[0]!.lineage[0] !== lineage[0])].slice(0, 16),
  );
  const oldest: Candidate | undefined = runs[15];
  if (!oldest || index.runs.get(site)!.includes(oldest) || oldest.types[0]!.lineage[0] === lineage[0])
    return [];
  // Its class or predicate now holds it. No value leads to a predicate, so only a type still finds that.
  const key = oldest.types[0]!.lineage[0] as object;
  (index.retired ??= new WeakMap()).set(key, [...(index.retired.get(key) ?? []), oldest]);
  if (kind === "predicate" && !index.hasWarned) {
    index.hasWarned = true;
    console.warn(
      `A call of ${link.name} by value tries only the latest 16 instances for ${typeNames(types)}. Make the instance local`,
    );
  }
  return [oldest];
}
