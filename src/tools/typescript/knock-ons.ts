import type { Report } from "./report.ts";
import { NO_SUCH_PROPERTY } from "./wording/advice.ts";

/** Leaves out each report that only follows from another, or says less well what another says. */
export function withoutKnockOns<Item extends Report>(reports: readonly Item[]): Item[] {
  const byFile = new Map<string | undefined, Item[]>();
  for (const report of reports) {
    if (!byFile.has(report.file)) byFile.set(report.file, []);
    byFile.get(report.file)!.push(report);
  }
  return reports.filter(
    (report) => !byFile.get(report.file)!.some((other) => other !== report && followsFrom(report, other)),
  );
}

function followsFrom(report: Report, other: Report): boolean {
  const isSamePlace = report.range.start === other.range.start;
  if (NO_SUCH_PROPERTY.includes(report.code)) return isSamePlace && other.problem?.code === "method-read";
  // The check of an update works on a copy, which also has the mistakes of the original.
  if (isAboutUpdate(report)) return isSamePlace && other.severity === "error" && !isAboutUpdate(other);
  // A method that returns its class does not fit while a field of the class does not.
  const [method, field] = [report.problem, other.problem];
  return (
    method?.code === "override-incompatible" &&
    field?.code === method.code &&
    field.values.class === method.values.class &&
    field.values.member === "field" &&
    method.values.member === "method" &&
    report.text.includes(`'${field.values.name}'`)
  );
}

function isAboutUpdate({ problem }: Report): boolean {
  return problem?.code === "update-unknown-field" || problem?.code === "update-incompatible";
}
