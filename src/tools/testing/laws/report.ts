import { inspect } from "node:util";
import type { InstanceResult, LawReport, LawResult } from "./results.ts";
import type { Settings } from "./settings.ts";

export type Paint = (colour: "green" | "red" | "yellow", text: string) => string;

export function tally(instances: InstanceResult[], { seed, runs }: Settings): LawReport {
  const laws = instances.flatMap((result) => result.laws);
  const count = (status: LawResult["status"]): number => laws.filter((law) => law.status === status).length;
  return {
    seed,
    runs,
    passed: count("passed"),
    failed: count("failed"),
    skipped: count("skipped"),
    instances,
  };
}

export function isAccepted({ failed, skipped }: LawReport, { allowSkipped }: Settings): boolean {
  return failed === 0 && (skipped === 0 || allowSkipped);
}

export function isClean({ laws }: InstanceResult): boolean {
  return laws.every(({ status }) => status === "passed");
}

/** One line, and below it each law that did not pass. */
export function describeInstance(
  result: InstanceResult,
  seed: number,
  paint: Paint = (_, text) => text,
): string {
  const { typeClass, instance, laws, fixedFields } = result;
  const problems = laws.filter(({ status }) => status !== "passed");
  const hasFailure = problems.some(({ status }) => status === "failed");
  const label = hasFailure
    ? paint("red", "FAIL")
    : problems.length > 0
      ? paint("yellow", "SKIP")
      : paint("green", "ok  ");
  const score = problems.length > 0 ? "" : `: ${counted(laws.length, "law")}`;
  const note = fixedFields.length > 0 ? ` (always at its default: ${fixedFields.join(", ")})` : "";
  const details = problems.flatMap((law) => describeLaw(law, seed)).flatMap((text) => text.split("\n"));
  return [`${label} ${typeClass} for ${instance}${score}${note}`, ...details].join("\n     ");
}

function describeLaw({ law, status, reason, counterexample }: LawResult, seed: number): string[] {
  if (status === "skipped") return [`${law} could not be run: ${reason}`];
  const values = Object.entries(counterexample ?? {}).map(
    ([name, value]) => `  ${name} = ${inspect(value, { depth: 10 }).replaceAll("\n", "\n  ")}`,
  );
  return [`${law} is broken (seed ${seed}): ${reason}`, ...values];
}

export function summarize({ instances, passed, failed, skipped, seed, runs }: LawReport): string {
  const parts = [`${counted(passed, "law")} held`];
  if (failed > 0) parts.push(`${failed} failed`);
  if (skipped > 0) parts.push(`${skipped} could not be run`);
  return `${counted(instances.length, "instance")}: ${parts.join(", ")} (${counted(runs, "run")} each, seed ${seed})`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
