import type TypeScript from "typescript";
import { reportFrom } from "../compilers/classic.ts";
import { SEVERITIES } from "../compilers/compiler.ts";
import { writtenReports } from "../editor/diagnostics.ts";
import { programWarnings } from "../program/program-warnings.ts";
import type { Report } from "../report.ts";
import { ownReports } from "../translate-reports.ts";
import type { TypedFile } from "../typed-file.ts";
import { type Overrides, type Project, spanOf } from "./project.ts";
import { wholeProgramOf } from "./whole-program.ts";

/** tsserver asks this of the visible part of a long file, though it is not public. */
interface RegionCheck {
  getRegionSemanticDiagnostics?(
    file: string,
    ranges: unknown,
  ): { diagnostics: TypeScript.Diagnostic[] } | undefined;
}

/** The same errors as `classy check` gives. */
export function diagnostics(project: Project): Overrides & RegionCheck {
  const { ts, compiler, names } = project;
  const typedFile = (file: string): TypedFile | undefined => project.codeOf(file)?.typed;

  function unpadded(report: Report): Report {
    const padding = project.paddingOf(report.file);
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
      file: compiler.getProgram()!.getSourceFile(file ?? "")!,
      ...spanOf(range),
      category: SEVERITIES.indexOf(severity),
      code,
      messageText: text,
      relatedInformation: related?.map(diagnosticOf),
    };
  }

  function translated<Diagnostic extends TypeScript.Diagnostic>(
    file: string,
    found: Diagnostic[],
  ): Diagnostic[] {
    const reports = found.map((original) => ({ ...unpadded(reportFrom(ts, original)), original }));
    const written = writtenReports(reports, project.sourceOf(file), typedFile, names);
    return written?.map((report) => ({ ...report.original, ...diagnosticOf(report) })) ?? found;
  }

  const { getRegionSemanticDiagnostics } = compiler as RegionCheck;
  return {
    // It only comes ahead of the whole file's, which then replace it.
    getRegionSemanticDiagnostics(file, ranges) {
      const found = project.typedOf(file) ? undefined : getRegionSemanticDiagnostics?.(file, ranges);
      return found && { ...found, diagnostics: translated(file, found.diagnostics) };
    },
    getSyntacticDiagnostics: (file) => translated(file, compiler.getSyntacticDiagnostics(file)),
    getSuggestionDiagnostics: (file) => translated(file, compiler.getSuggestionDiagnostics(file)),
    getSemanticDiagnostics(file) {
      const found = translated(file, compiler.getSemanticDiagnostics(file));
      const typed = typedFile(file);
      const warnings = programWarnings(wholeProgramOf(project), file);
      return [
        ...[...(typed ? ownReports(file, typed) : []), ...warnings.reports].map(diagnosticOf),
        ...found.filter(({ code, start = 0 }) => !warnings.voids(code, start)),
      ];
    },
  };
}
