import { honourDirectives } from "../directives.ts";
import { problemsIn } from "../problems.ts";
import type { Report, TypedFiles } from "../report.ts";
import { translate, withoutRepeats } from "../reports.ts";
import type { GeneratedNames } from "./generated-names.ts";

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
    typedFiles(file) !== undefined ||
    names.occurIn(text, source) ||
    problemsIn(text).length > 0 ||
    related.some(concernsTemplate);
  if (!reports.some(concernsTemplate)) return undefined;
  const translated = reports.flatMap((report) =>
    translate(report, typedFiles).map((each) => ({
      ...each,
      text: names.tidy(each.text, source),
      original: report.original,
    })),
  );
  return honourDirectives(withoutRepeats(translated), typedFiles);
}
