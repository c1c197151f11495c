import type TypeScript from "typescript";
import { reportFrom } from "../compilers/classic.ts";
import { SEVERITIES } from "../compilers/compiler.ts";
import { honourDirectives } from "../directives.ts";
import { ownReports, type Report, translate, withoutRepeats } from "../reports.ts";
import type { TypedCode } from "./language-plugin.ts";

type Diagnostics = Pick<
  TypeScript.LanguageService,
  "getSyntacticDiagnostics" | "getSemanticDiagnostics" | "getSuggestionDiagnostics"
>;

/** The same errors as `classy check` gives. `service` sees the typed form, with no positions mapped. */
export function editorDiagnostics(
  ts: typeof TypeScript,
  service: TypeScript.LanguageService,
  codeOf: (file: string) => TypedCode | undefined,
): Diagnostics {
  const typedFile = (file: string): TypedCode["typed"] => codeOf(file)?.typed;

  /** Volar puts a blank copy of the file before its typed form. */
  function unpadded(report: Report): Report {
    const code = report.file === undefined ? undefined : codeOf(report.file);
    const padding = code?.typed && !code.isUnchanged ? code.typed.source.length : 0;
    const range = { start: report.range.start - padding, end: report.range.end - padding };
    return { ...report, range, related: report.related?.map(unpadded) };
  }

  function diagnosticOf({
    file,
    range,
    severity,
    code,
    text,
    related,
  }: Report): TypeScript.DiagnosticWithLocation {
    return {
      file: service.getProgram()!.getSourceFile(file ?? "")!,
      start: range.start,
      length: range.end - range.start,
      category: SEVERITIES.indexOf(severity),
      code,
      messageText: text,
      relatedInformation: related?.map(diagnosticOf),
    };
  }

  function translated(
    diagnostics: readonly TypeScript.Diagnostic[],
    own: readonly Report[] = [],
  ): TypeScript.DiagnosticWithLocation[] {
    const reports = diagnostics.flatMap((original) =>
      translate(unpadded(reportFrom(ts, original)), typedFile).map((report) => ({ ...report, original })),
    );
    // The original says whether to fade or strike out the text.
    const mapped = honourDirectives(withoutRepeats(reports), typedFile).map((report) => ({
      ...report.original,
      ...diagnosticOf(report),
    }));
    return [...own.map(diagnosticOf), ...mapped];
  }

  return {
    getSyntacticDiagnostics: (file) => translated(service.getSyntacticDiagnostics(file)),
    getSuggestionDiagnostics: (file) => translated(service.getSuggestionDiagnostics(file)),
    getSemanticDiagnostics(file) {
      const diagnostics = service.getSemanticDiagnostics(file);
      const typed = typedFile(file);
      return translated(diagnostics, typed && ownReports(file, typed));
    },
  };
}
