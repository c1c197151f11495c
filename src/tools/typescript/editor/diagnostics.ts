import { honourDirectives } from "../directives.ts";
import { withoutKnockOns } from "../knock-ons.ts";
import { problemsIn } from "../problems.ts";
import type { Report, TypedFiles } from "../report.ts";
import { translate, withoutRepeats } from "../translate-reports.ts";
import { reword } from "../wording/advice.ts";
import type { GeneratedNames } from "../wording/generated-names.ts";

/** Keeps the compiler's own form, which says whether to fade or strike out the text. */
export interface Traced<Original> extends Report {
  readonly original: Original;
}

/**
 * The errors that `classy check` gives for the compiler's reports on one file, whose text is `source`. Gives
 * `undefined` if none has to do with a template, so that they reach the user untouched.
 */
export function writtenReports<Original>(
  reports: readonly Traced<Original>[],
  source: string,
  typedFiles: TypedFiles,
  names: GeneratedNames,
): Traced<Original>[] | undefined {
  const concernsTemplate = ({ file = "", text, related = [] }: Report): boolean =>
    typedFiles(file) !== undefined || problemsIn(text).length > 0 || related.some(concernsTemplate);
  if (!reports.some((report) => concernsTemplate(report) || reword(report, source, names) !== report))
    return undefined;
  const translated = reports.flatMap((report) =>
    translate(report, typedFiles).map((each) => ({
      ...reword(each, source, names),
      original: report.original,
    })),
  );
  return honourDirectives(withoutKnockOns(withoutRepeats(translated)), typedFiles);
}
