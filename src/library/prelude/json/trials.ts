import type { Case } from "../../helpers/typeclasses/format/shapes.ts";
import { type JsonError, located } from "./error.ts";

type Outcome = { result: unknown; fault?: undefined } | { fault: JsonError };

/**
 * While members of a union are being tried: what became of each object, by direction and member. Without it, two
 * members that share a recursive property would double the work at each level.
 */
let outcomes: Map<unknown, Map<unknown, Outcome>>[] | undefined;

export function isTrying(): boolean {
  return outcomes !== undefined;
}

export const [ENCODING, DECODING] = [0, 1];

/** The first member that takes the input, and its result. If none does, throws the fault of the one that got furthest. */
export function firstToTake<Result>(
  members: Case[],
  direction: number,
  input: unknown,
  run: (member: Case) => Result,
): [Case, Result] {
  const outer = outcomes;
  outcomes ??= [new Map(), new Map()];
  const byInput = outcomes[direction]!;
  const known = byInput.get(input) ?? new Map<unknown, Outcome>();
  if (typeof input === "object") byInput.set(input, known);
  try {
    let furthest: JsonError | undefined;
    for (const member of members) {
      const outcome = known.get(member.instance) ?? outcomeOf(run, member);
      known.set(member.instance, outcome);
      if (!outcome.fault) return [member, outcome.result as Result];
      if (!furthest || outcome.fault.path.length > furthest.path.length) furthest = outcome.fault;
    }
    throw furthest!;
  } finally {
    outcomes = outer;
  }
}

function outcomeOf(run: (member: Case) => unknown, member: Case): Outcome {
  try {
    return { result: run(member) };
  } catch (error) {
    return { fault: located(error) };
  }
}
