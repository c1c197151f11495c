// Earlier releases typed the result of an update in two other ways, and no one type serves the programs of all three.
// So a file with errors is checked again in each way. If it then has none, it is right, and they are only warnings.
import { diagnose } from "../../../compiler/diagnostics/error.ts";
import { absolute } from "./typed-program.ts";
import type { Report } from "../report.ts";
import { reportOf } from "../translate-reports.ts";
import type { TypedFile } from "../typed-file.ts";
import { mentions } from "../wording/generated-names.ts";
import type { OpenProgram } from "../program/open-program.ts";

/** A name that is missing or unused. */
const ABOUT_NAMES = [2304, 2305, 2307, 2552, 2724, 6133, 6192, 6196];
/** What a failed assertion of an exact type gives, and an unused `@ts-expect-error`. */
const ABOUT_EXACT_TYPES = [2344, 2554, 2578];

/** The keys of `ClassyModes`, each with the errors that it may explain. */
const MODES = [
  {
    key: "literalUpdates",
    code: "update-result-narrowed",
    mayExplain: (code: number) => !ABOUT_NAMES.includes(code),
  },
  {
    key: "readonlyUpdates",
    code: "update-result-exact",
    mayExplain: (code: number) => ABOUT_EXACT_TYPES.includes(code),
  },
] as const;

/** Checks these files of the program again, with `ending` after each typed form. */
export type Recheck = (files: readonly string[], ending: (typed: TypedFile) => string) => readonly Report[];

export function afterSecondLook(
  reports: readonly Report[],
  typedFiles: readonly TypedFile[],
  program: OpenProgram,
  recheck: Recheck,
): readonly Report[] {
  const updatesOf = ({ definitions }: TypedFile): string[] =>
    definitions.flatMap(({ updates = [] }) => updates);
  const carrier = reports.some(isError) ? typedFiles.find((typed) => updatesOf(typed).length > 0) : undefined;
  if (!carrier) return reports;
  const names = [...new Set(typedFiles.flatMap(updatesOf))];
  const callsUpdate = (file: string): boolean => names.some((name) => mentions(program.textOf(file), name));
  const isNearUpdate = (file: string): boolean => [file, ...program.importedBy(file)].some(callsUpdate);

  return MODES.reduce((found, { key, code, mayExplain }) => {
    const errors = found.filter(isError);
    const files = [...new Set(errors.flatMap(({ file }) => file ?? []))].filter(
      (file) =>
        errors.every((error) => error.file !== file || mayExplain(error.code)) &&
        isNearUpdate(absolute(file)),
    );
    if (files.length === 0) return found;
    const mode = `\ndeclare global { interface ClassyModes { ${key}: true } }\n`;
    const left = recheck(files, ({ source }) => (source === carrier.source ? mode : "")).filter(isError);
    const right = files.filter(
      (file) => !left.some((error) => absolute(error.file ?? "") === absolute(file)),
    );
    return found.map((report) => {
      const { file = "", range, text } = report;
      if (!isError(report) || !right.includes(file)) return report;
      return reportOf(
        file,
        diagnose(code, range),
        `\n${text.split("\n  hint: ")[0]}`.replaceAll("\n", "\n  "),
      );
    });
  }, reports);
}

function isError({ severity }: Report): boolean {
  return severity === "error";
}
