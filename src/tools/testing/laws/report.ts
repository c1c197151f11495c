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
    waived: count("waived"),
    instances,
  };
}

export function isAccepted({ failed, skipped }: LawReport, { allowSkipped }: Settings): boolean {
  return failed === 0 && (skipped === 0 || allowSkipped);
}

export function isClean({ laws }: InstanceResult): boolean {
  return !laws.some(isProblem);
}

function isProblem({ status }: LawResult): boolean {
  return status === "failed" || status === "skipped";
}

/** One line, and below it each law that is broken or could not be run. */
export function describeInstance(
  result: InstanceResult,
  seed: number,
  paint: Paint = (_, text) => text,
): string {
  const { typeClass, instance, laws, fixedFields } = result;
  const problems = laws.filter(isProblem);
  const waived = laws.filter(({ status }) => status === "waived").length;
  const passed = laws.length - waived;
  const hasFailure = problems.some(({ status }) => status === "failed");
  const label = hasFailure
    ? paint("red", "FAIL")
    : problems.length > 0
      ? paint("yellow", "SKIP")
      : waived > 0 && passed === 0
        ? paint("yellow", "--  ")
        : paint("green", "ok  ");
  const counts = [
    ...(problems.length === 0 && (passed > 0 || waived === 0) ? [counted(passed, "law")] : []),
    ...(waived > 0 ? [`${counted(waived, "law")} waived`] : []),
  ];
  const score = counts.length > 0 ? `: ${counts.join(", ")}` : "";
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

export function summarize({ instances, passed, failed, skipped, waived, seed, runs }: LawReport): string {
  const parts = [`${counted(passed, "law")} held`];
  if (failed > 0) parts.push(`${failed} failed`);
  if (skipped > 0) parts.push(`${skipped} could not be run`);
  if (waived > 0) parts.push(`${waived} waived`);
  return `${counted(instances.length, "instance")}: ${parts.join(", ")} (${counted(runs, "run")} each, seed ${seed})`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
