import { typeNames } from "../../types/type-name.ts";
import { refuse } from "../../values/refuse.ts";
import { subjectNames } from "../calling/subjects.ts";
import type { Candidate, Failure, Match, Rank, Resolution, Search, TypeClassLink } from "../format/links.ts";
import type { Subject } from "../format/subjects.ts";
import { levels } from "./levels.ts";

/** The applicable candidate that fits at least as closely as every other; else why the closest did not apply. */
export function closestInstance(
  link: TypeClassLink,
  matches: Map<Candidate, Match>,
  types: Subject[],
  search: Search,
): Resolution | undefined {
  const trace = search.stack.length === 1 ? search.trace : undefined;
  if (matches.size === 1 && !trace) {
    const [candidate, match] = matches.entries().next().value!;
    const found = match.tests.every((test) => test()) ? candidate.apply(types, match, search) : undefined;
    return found?.instance ? { instance: found.instance, candidate } : found;
  }
  const attempts = new Map<Candidate, Resolution | undefined>();
  const attempt = (candidate: Candidate): Resolution | undefined => {
    const match = matches.get(candidate);
    if (match && !attempts.has(candidate)) {
      attempts.set(
        candidate,
        match.tests.every((test) => test()) ? candidate.apply(types, match, search) : undefined,
      );
    }
    return attempts.get(candidate);
  };

  let failure: Failure | undefined;
  const best: Candidate[] = [];
  for (const [candidate, { rank }] of Array.from(matches).sort((a, b) =>
    compareRanks(a[1].rank, b[1].rank),
  )) {
    const closer = best.find((other) => {
      const otherRank = matches.get(other)!.rank;
      return (
        other.definition === candidate.definition ||
        (isAsClose(otherRank, rank) && !isAsClose(rank, otherRank))
      );
    });
    const earlier = closer ? undefined : candidate.earlier.find((other) => attempt(other)?.instance);
    if (closer) trace?.(candidate, `lost: ${typeNames(closer.types)} is more specific`);
    else if (earlier) trace?.(candidate, `lost: ${typeNames(earlier.types)} comes earlier in its chain`);
    else {
      const found = attempt(candidate);
      if (found?.instance) best.push(candidate);
      else if (found) {
        failure ??= found;
        trace?.(candidate, `lost: ${found.reason()}`);
      }
    }
  }
  if (best.length < 2)
    return best[0] ? { instance: attempt(best[0])!.instance!, candidate: best[0] } : failure;

  for (const candidate of best) trace?.(candidate, "tied");
  // 0 may be a member of two enums. That says nothing about either, so the instance for number takes over.
  const others = new Map(Array.from(matches).filter(([candidate]) => !best.includes(candidate)));
  const fallback =
    best.every((candidate) => candidate.types[0]!.kind === "union") &&
    closestInstance(link, others, types, search);
  if (fallback && fallback.instance) return fallback;
  const names = best.map((candidate) => typeNames(candidate.types)).join(" and for ");
  refuse(`${link.name} is ambiguous for ${subjectNames(types)}: the instances for ${names} fit equally well`);
}

/** The rank of a type argument. One that is left out fits anything, as `unknown` does. */
export function argumentRank(rank: Rank, index: number): Rank {
  return (rank[index] as Rank | undefined) ?? [levels().anything];
}

/** A total order that agrees with `isAsClose`. */
export function compareRanks(a: Rank, b: Rank): number {
  let order = a[0] - b[0];
  for (let index = 1; order === 0 && index < Math.max(a.length, b.length); index++) {
    order = compareRanks(argumentRank(a, index), argumentRank(b, index));
  }
  return order;
}

export function isAsClose(a: Rank, b: Rank): boolean {
  if (a[0] !== b[0]) return a[0] < b[0];
  for (let index = 1; index < Math.max(a.length, b.length); index++) {
    if (!isAsClose(argumentRank(a, index), argumentRank(b, index))) return false;
  }
  return true;
}
