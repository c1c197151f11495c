import { call, STOPPED } from "./call.ts";
import { Fault, isFault } from "./fault.ts";
import type { Direction, Member } from "./format.ts";
import { fitOf } from "./members.ts";

interface Trial {
  member: Member;
  /** How many of the input's keys it lists. */
  fit: number;
  result?: unknown;
  /** What it left of the call's room. */
  room?: number;
}

/**
 * Tries members of a union, those that list more of the input's keys first, and gives the first that takes it, with its
 * result. If none does, it blames the one that got furthest of those that fit best. `writer` is known to take it.
 */
export function firstToTake(
  members: Member[],
  direction: Direction,
  input: unknown,
  depth: number,
  writer?: Member,
): Trial {
  const { outcomes, room } = call;
  if (members.length > 1) call.outcomes ??= new Map();
  const trials = byFit(members, input);
  let best: Trial | undefined;
  // A plain loop, since deep data has this frame on the stack for each level.
  for (let index = 0; index < trials.length; index++) {
    const trial = trials[index]!;
    call.room = room;
    const result = (trial.result = trial.member === writer || trial.member.plan[direction](input, depth));
    trial.room = call.room;
    const isFinal = !isFault(result) || call.room === STOPPED;
    if (isFinal || !best || (trial.fit === best.fit && result.reach! > ((best.result as Fault).reach ?? 0)))
      best = trial;
    if (isFinal) break;
  }
  call.outcomes = outcomes;
  call.room = best!.room!;
  return best!;
}

/** A member that has a place for any key, as a record has, passes no other. */
function byFit(members: Member[], input: unknown): Trial[] {
  let least = Number.MAX_VALUE;
  return members
    .map((member) => {
      const fit = fitOf(member.type, input) ?? least;
      least = Math.min(least, fit);
      return { member, fit };
    })
    .sort((a, b) => b.fit - a.fit);
}
