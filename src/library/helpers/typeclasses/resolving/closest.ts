import { typeNames } from "../../types/type-name.ts";
import { refuse } from "../../values/refuse.ts";
import { subjectNames } from "../calling/subjects.ts";
import type { Candidate, Failure, Match, Rank, Resolution, Search, TypeClassLink } from "../format/links.ts";
import type { Subject } from "../format/subjects.ts";
import { levels } from "./levels.ts";

/** No closure may capture this: while V8 optimises one, it would keep every candidate alive. */
interface Contest {
  matches: Map<Candidate, Match>;
  attempts: Map<Candidate, Resolution | undefined>;
  types: Subject[];
  search: Search;
}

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
  const contest: Contest = { matches, attempts: new Map(), types, search };
  let failure: Failure | undefined;
  const best: Candidate[] = [];
  const ranks: Rank[] = [];
  for (const [candidate, { rank }] of Array.from(matches).sort((a, b) =>
    compareRanks(a[1].rank, b[1].rank),
  )) {
    const closer = best.find(
      (other, index) =>
        other.definition === candidate.definition ||
        (isAsClose(ranks[index]!, rank) && !isAsClose(rank, ranks[index]!)),
    );
    const earlier = closer ? undefined : firstThatApplies(contest, candidate.earlier);
    if (closer) trace?.(candidate, `lost: ${typeNames(closer.types)} is more specific`);
    else if (earlier) trace?.(candidate, `lost: ${typeNames(earlier.types)} comes earlier in its chain`);
    else {
      const found = attempt(contest, candidate);
      if (found?.instance) {
        best.push(candidate);
        ranks.push(rank);
      } else if (found) {
        failure ??= found;
        trace?.(candidate, `lost: ${found.reason()}`);
      }
    }
  }
  if (best.length < 2)
    return best[0] ? { instance: attempt(contest, best[0])!.instance!, candidate: best[0] } : failure;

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

function attempt(
  { matches, attempts, types, search }: Contest,
  candidate: Candidate,
): Resolution | undefined {
  const match = matches.get(candidate);
  if (match && !attempts.has(candidate)) {
    attempts.set(
      candidate,
      match.tests.every((test) => test()) ? candidate.apply(types, match, search) : undefined,
    );
  }
  return attempts.get(candidate);
}

function firstThatApplies(contest: Contest, candidates: Candidate[]): Candidate | undefined {
  for (const candidate of candidates) if (attempt(contest, candidate)?.instance) return candidate;
  return undefined;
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
