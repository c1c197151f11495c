import { CompileError } from "../../../compiler/diagnostics/error.ts";
import { readModule } from "../../../compiler/module/module.ts";
import { parseSource } from "../../../compiler/module/parse-source.ts";
import { attempt } from "../../../compiler/parse/definition.ts";
import { readSurvey } from "../../../compiler/warnings/program/read-survey.ts";
import type { Survey } from "../../../compiler/warnings/program/survey.ts";

/** The last survey of each file, for an editor and for `--watch`. */
const known = new Map<string, { readonly text: string; readonly survey: Survey | undefined }>();

/** Of a file with no template. Unset if it cannot be parsed, which the compiler reports. */
export function plainSurvey(file: string, text: string): Survey | undefined {
  if (known.get(file)?.text !== text) {
    const survey = attempt(() => {
      const program = parseSource(text, file);
      return readSurvey(file, program, readModule(text, program));
    });
    known.set(file, { text, survey: survey instanceof CompileError ? undefined : survey });
  }
  return known.get(file)!.survey;
}
