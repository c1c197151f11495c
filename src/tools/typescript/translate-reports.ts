import { directiveAbove } from "../../compiler/diagnostics/directive.ts";
import pitfalls from "../../compiler/diagnostics/messages/pitfalls.json" with { type: "json" };
import { isMuted } from "./muting.ts";
import {
  type Diagnostic,
  diagnose,
  type ErrorCode,
  type MessageValues,
} from "../../compiler/diagnostics/error.ts";
import { segmentAt, toSource } from "./positions.ts";
import { problemsIn } from "./problems.ts";
import type { Report, TypedFiles } from "./report.ts";
import type { TypedFile } from "./typed-file.ts";

/** Tools that read tsc's output expect a number. This one is outside TypeScript's own. */
export const OUR_CODE = 990000;

/** What is unused or unreachable, and type arguments given to `any`: never the user's doing in generated text. */
const NOISE = new Set([6133, 6196, 6205, 7027, 2347, 2635]);

const WARNINGS: readonly ErrorCode[] = [
  "typeclass-lawless",
  "tuple-by-value",
  "tag-ambiguous",
  "tag-shares-instances",
  "type-unfollowed",
  ...(Object.keys(pitfalls) as ErrorCode[]),
  "update-unknown-field",
  "update-incompatible",
  "field-no-instance",
  "field-may-lack-instance",
  "abstract-called",
];

export function reportOf(file: string, { code, message, hint, range }: Diagnostic, detail = ""): Report {
  const severity = WARNINGS.includes(code) ? "warning" : "error";
  return { file, range, severity, code: OUR_CODE, text: `${message} [${code}]${detail}\n  hint: ${hint}` };
}

export function ownReports(file: string, { source, errors, warnings }: TypedFile): Report[] {
  const unexpected = warnings.filter(({ range }) => !directiveAbove(source, range.start));
  return [...errors, ...unexpected].map((diagnostic) => reportOf(file, diagnostic));
}

/** Turns a report on typed text into those on the user's file. */
export function translate(report: Report, typedFiles: TypedFiles): Report[] {
  const { file, text } = report;
  if (file === undefined) return [report];
  const typed = typedFiles(file);
  const segment = typed && segmentAt(typed, report.range.start);
  const range = typed ? toSource(typed, report.range) : report.range;
  if (segment?.isQuiet || (segment && segment.role !== "copy" && NOISE.has(report.code))) return [];
  if (typed && isMuted(typed, report.code, range)) return [];

  const meaning = segment?.meaning;
  const problems = problemsIn(text);
  const ours = (code: ErrorCode, values: MessageValues, detail?: string): Report => ({
    ...reportOf(file, diagnose(code, range, values), detail),
    problem: { code, values },
  });
  if (problems.length > 0)
    return problems.map(({ code, values }) => ours(code, { ...meaning?.values, ...values }));
  if (meaning?.code && report.severity === "error") {
    const found = ours(meaning.code, meaning.values, `\n${text}`.replaceAll("\n", "\n  "));
    return [{ ...found, severity: meaning.severity ?? found.severity }];
  }
  return [
    { ...report, range, related: report.related?.flatMap((related) => translate(related, typedFiles)) },
  ];
}

/** Typed text repeats parts of a template, and so would their errors. */
export function withoutRepeats<Item extends Report>(reports: readonly Item[]): Item[] {
  const keyOf = ({ file, range, code, text }: Report): string => `${file}:${range.start}:${code}:${text}`;
  return [...new Map(reports.map((report) => [keyOf(report), report])).values()];
}
