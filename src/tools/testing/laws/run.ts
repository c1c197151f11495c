import { inspect } from "node:util";
import { argumentsFor } from "./generators/arguments.ts";
import { type Generators, NoGenerator } from "./generators/context.ts";
import { showCalls } from "./generators/functions.ts";
import { arrangementsFor } from "./generators/literals.ts";
import { newGenerators } from "./generators/values.ts";
import { type BoundLaw, lawsOf } from "./laws.ts";
import { calledByValue } from "./literals.ts";
import type { InstanceResult, LawResult } from "./results.ts";
import type { Settings } from "./settings.ts";
import type { Concrete, Subject } from "./subjects.ts";
import { waivedTypeClasses } from "./waivers.ts";

export async function checkSubject(subject: Subject, settings: Settings): Promise<InstanceResult> {
  const { link } = subject;
  const title = { typeClass: link.name, instance: subject.name };
  const unchecked = (status: LawResult["status"], reason?: string): InstanceResult => {
    const all = lawsOf(
      link,
      link.byValue(),
      link.parameters.map(() => link.typeOf(null)),
    );
    return { ...title, laws: all.map(({ name }) => ({ law: name, status, reason })), fixedFields: [] };
  };
  if (subject.isLawless) return unchecked("waived");
  let concrete: Concrete | string;
  try {
    concrete = subject.make();
  } catch (error) {
    return unchecked("failed", `making the instance threw ${describeError(error)}`);
  }
  if (typeof concrete === "string") return unchecked("skipped", concrete);

  const generators = newGenerators(settings.fc, link, concrete);
  const laws: LawResult[] = [];
  const { instance, types, literals } = concrete;
  const waived = waivedTypeClasses(link, instance, types);
  for (const law of lawsOf(link, literals ? calledByValue(link, instance) : instance, types)) {
    const outcome: Outcome = waived.includes(law.owner)
      ? { status: "waived" }
      : await checkLaw(law, generators, settings);
    laws.push({ law: law.name, ...outcome });
  }
  return { ...title, laws, fixedFields: [...generators.fixedFields] };
}

type Outcome = Omit<LawResult, "law">;

async function checkLaw(law: BoundLaw, generators: Generators, settings: Settings): Promise<Outcome> {
  try {
    return await tryArguments(law, generators, settings);
  } catch (error) {
    if (error instanceof NoGenerator) return { status: "skipped", reason: error.message };
    return { status: "failed", reason: `making its arguments threw ${describeError(error)}` };
  }
}

async function tryArguments(
  law: BoundLaw,
  generators: Generators,
  { fc, seed, runs }: Settings,
): Promise<Outcome> {
  const { check, parameters } = law;
  const args = argumentsFor(generators, law);
  const arranged = arrangementsFor(generators, law, (numRuns) => fc.sample(args, { seed, numRuns }));
  const property = fc.asyncProperty(args, async (values) => {
    generators.calls.clear();
    try {
      // A law that uses `assert` or `expect` returns nothing.
      const verdict = await check(...values);
      if (verdict !== undefined && verdict !== true) throw new Refuted(verdict);
    } catch (error) {
      showCalls(generators);
      throw error;
    }
  });
  const details = await fc.check(property, {
    seed,
    numRuns: runs + arranged.length,
    examples: arranged.map((values): [unknown[]] => [values]),
  });
  if (!details.failed) return { status: "passed" };
  if (!details.counterexample) {
    return { status: "skipped", reason: "its preconditions turned down nearly all the arguments" };
  }
  const [values] = details.counterexample;
  const error = details.errorInstance;
  return {
    status: "failed",
    counterexample: Object.fromEntries(parameters.map(({ name }, index) => [name, values[index]])),
    reason: error instanceof Refuted ? error.message : `it threw ${describeError(error)}`,
  };
}

class Refuted extends Error {
  constructor(verdict: unknown) {
    super(`it returned ${inspect(verdict)}${verdict === false ? "" : ", which is not a boolean"}`);
  }
}

export function describeError(error: unknown): string {
  const { name, message } = Object(error) as Partial<Error>;
  return typeof message === "string" ? `${name}: ${message}` : inspect(error);
}
