import assert from "node:assert/strict";
import { inspect, isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { type Annotation, annotations, leafValues, PointAt } from "../stored/types.ts";
import { mutated, rebuild } from "../stored/values.ts";
import { loadCurrent, type Loaded, loadReleased, sourceFor } from "./programs.ts";

type Outcome = { result: unknown } | "error";
type Tally = Record<string, number>;

function attempt(run: () => unknown): Outcome {
  try {
    return { result: run() };
  } catch (error) {
    if (error instanceof TypeError) return "error";
    throw error;
  }
}

const throughText = (data: unknown): unknown => JSON.parse(JSON.stringify(data) ?? "null");

/** Random types and values must give what the releases gave: the same answers, the same JSON, and the same refusals. */
export function checkAgainstReleases(seed: number, count: number): Tally {
  const tally: Tally = {};
  for (let done = 0; done < count; done += 50) checkProgram(seed + done / 50, tally);
  return tally;
}

function checkProgram(seed: number, tally: Tally): void {
  const types = fc.sample(annotations, { seed, numRuns: 50 });
  const source = sourceFor(
    seed,
    types.map(({ text }) => text),
  );
  const [first, last] = ["d49666c", "42f444e"].map((commit) => loadReleased(commit, source));
  const current = loadCurrent(seed, source);
  const count = (what: string) => (tally[what] = (tally[what] ?? 0) + 1);
  count(current["as compiled today"].hasResolver ? "programs with the resolver" : "programs without");

  types.forEach((type, index) => {
    for (const [one, other, choice, leaf] of samplesOf(type, seed + index)) {
      const [a, b, miss] = [one, other, mutated(one, choice, leaf)].map((field) =>
        last.subjects[index].make(
          rebuild(field, (part) => (part instanceof PointAt ? last.point(part.x) : part)),
        ),
      );
      const compare = (
        what: string,
        given: unknown,
        ask: (program: Loaded) => unknown,
        allows: Allowance,
      ) => {
        const before = attempt(() => ask(last));
        const outcomes = Object.entries(current).map(
          ([how, program]) => [how, attempt(() => ask(program))] as const,
        );
        for (const [how, now] of outcomes) {
          const show = (value: unknown) => inspect(value, { depth: null, breakLength: Infinity });
          const message = `${what} of ${show(given)} as ${type.text} (seed ${seed}) gave ${show(before)}, and ${how} gives ${show(now)}`;
          assert(isDeepStrictEqual(now, outcomes[0][1]), message);
          assert(isDeepStrictEqual(now, before) || allows(before, now), message);
        }
        count(before === "error" ? "refusals" : "answers");
      };
      const subject = (program: Loaded) => program.subjects[index];

      // A release had no answer for some values of a union, and took any object or array for a `Record` or an array in it.
      const mayNowAnswer: Allowance = (before) =>
        before === "error" || (/\|/.test(type.text) && /Record<|\[key|\.\.\.|\)\?\]/.test(type.text));
      const fields = [a, b].map((value) => (value as { field: unknown }).field);
      for (const name of ["equal", "compare", "hash", "show"])
        compare(
          `bare ${name}`,
          fields,
          (program) => program.byValue[name](fields[0], fields[1]),
          (before) => before === "error",
        );
      for (const name of ["equal", "compare"]) {
        compare(name, [a, b], (program) => program.byValue[name](a, b), mayNowAnswer);
        compare(`typed ${name}`, [a, b], (program) => subject(program).ord[name](a, b), mayNowAnswer);
      }
      for (const name of ["hash", "show"])
        compare(name, a, (program) => program.byValue[name](a), mayNowAnswer);
      compare("typed show", a, (program) => subject(program).show.show(a), mayNowAnswer);

      // Of two object types that take a value, the one that fits best now writes it. Only the marks may differ for that.
      const opened = (outcome: Outcome) =>
        outcome === "error"
          ? outcome
          : attempt(() => subject(last).json.decode(JSON.parse(outcome.result as string)));
      const opensAlike: Allowance = (before, now) =>
        /[}>] \| /.test(type.text) &&
        opened(now) !== "error" &&
        isDeepStrictEqual(opened(now), opened(before));
      compare("encode", a, (program) => JSON.stringify(program.byValue.encode(a)), opensAlike);
      compare(
        "typed encode",
        miss,
        (program) => JSON.stringify(subject(program).json.encode(miss)),
        opensAlike,
      );

      for (const release of [first, last]) {
        const stored = attempt(() => throughText(subject(release).json.encode(a)));
        if (
          stored === "error" ||
          !isDeepStrictEqual(
            attempt(() => subject(release).json.decode(stored.result)),
            { result: a },
          )
        )
          continue;
        for (const [how, program] of Object.entries(current))
          assert.deepEqual(
            attempt(() => subject(program).json.decode(stored.result)),
            { result: a },
            `${how}, ${JSON.stringify(stored.result)} as ${type.text} does not open (seed ${seed})`,
          );
        count("stored values");
        if (release !== last) continue;
        const damaged = throughText(mutated(stored.result, choice, jsonOf(leaf)));
        compare("decode", damaged, (program) => subject(program).json.decode(damaged), isFairer(type.text));
      }
    }
  });
}

type Allowance = (before: Outcome, now: Outcome) => boolean;

/** An object with no tag is now read as the one class of a union, and a union takes the member that fits best. */
function isFairer(text: string): Allowance {
  return (before, now) =>
    now !== "error" && (before === "error" ? /\|/.test(text) && /Point/.test(text) : /[}>] \| /.test(text));
}

const jsonOf = (leaf: unknown): unknown =>
  rebuild(leaf, (part) => (typeof part === "bigint" ? `${part}` : part));

function samplesOf({ values }: Annotation, seed: number) {
  return fc.sample(fc.tuple(values, values, fc.nat(99), leafValues), { seed, numRuns: 6 });
}
