import { typeClassLink } from "../../../library/helpers/typeclasses/defining/type-class-link.ts";
import type { Instance } from "../../../library/helpers/typeclasses/format/links.ts";
import { hasLaws } from "./laws.ts";
import { describeInstance, isAccepted, isClean, summarize, tally } from "./report.ts";
import type { InstanceResult, LawOptions, LawReport } from "./results.ts";
import { checkSubject } from "./run.ts";
import { resolveSettings } from "./settings.ts";
import { type Subject, subjectOfInstance, subjectsOf } from "./subjects.ts";

/** A law is broken, or could not be run. */
export class LawError extends Error {
  override readonly name = "LawError";
  readonly report: LawReport;

  constructor(report: LawReport) {
    const problems = report.instances.filter((result) => !isClean(result));
    super([summarize(report), ...problems.map((result) => describeInstance(result, report.seed))].join("\n"));
    this.report = report;
  }
}

/**
 * Checks the laws of a type class, and of its superclasses, against each of its instances. Also takes one
 * instance, or a list. Rejects with a `LawError` if a law is broken or could not be run.
 */
export async function checkLaws(
  target: object | readonly object[],
  options: LawOptions = {},
): Promise<LawReport> {
  const settings = resolveSettings(options);
  const subjects = [target].flat().flatMap(subjectsOfTarget);
  if (subjects.length === 0) throw new TypeError("checkLaws was given an empty list");
  const results: InstanceResult[] = [];
  for (const subject of subjects) results.push(await checkSubject(subject, settings));
  const report = tally(results, settings);
  if (!isAccepted(report, settings)) throw new LawError(report);
  return report;
}

/** Having nothing to check is an error: such a test could never fail. */
function subjectsOfTarget(target: object): Subject[] {
  const details = (target as Instance | undefined)?.__classy__;
  const isInstance = details?.kind === "instance";
  const link = isInstance ? details.link : typeClassLink(target, "The argument of checkLaws");
  if (!hasLaws(link)) {
    throw new TypeError(`${link.name} has no laws. Give it a @law, and compile it without \`laws: false\``);
  }
  const subjects = isInstance ? [subjectOfInstance(target as Instance)] : subjectsOf(link);
  if (subjects.length === 0) {
    throw new TypeError(`${link.name} has no instances to check. Import the modules that define them`);
  }
  return subjects;
}
