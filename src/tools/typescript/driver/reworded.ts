import type { Report } from "../report.ts";
import { textOf } from "../text-of.ts";
import { reword } from "../wording/advice.ts";
import { GeneratedNames } from "../wording/generated-names.ts";
import type { TypedProgram } from "./typed-program.ts";

/** The reports in the user's words. A project with no error pays nothing for it. */
export function reworded(program: TypedProgram, reports: readonly Report[]): Report[] {
  let hasLearnt = false;
  const names = new GeneratedNames((pupil) => {
    if (hasLearnt) return;
    hasLearnt = true;
    for (const [file, typed] of program.typed) pupil.learn(file, typed);
    for (const file of program.files())
      if (/\.d\.[cm]?ts$/.test(file)) pupil.learnLibrary(file, textOf(file) ?? "");
  });
  const sources = new Map<string, string>();
  return reports.map((report) => {
    const { file = "" } = report;
    if (!sources.has(file)) sources.set(file, program.typedFile(file)?.source ?? textOf(file) ?? "");
    return reword(report, sources.get(file)!, names);
  });
}
