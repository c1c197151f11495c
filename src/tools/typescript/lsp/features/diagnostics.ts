import type * as Lsp from "vscode-languageserver-protocol";
import { writtenReports } from "../../editor/diagnostics.ts";
import type { Report } from "../../report.ts";
import { ownReports } from "../../reports.ts";
import type { Handlers, View } from "../view.ts";

const SEVERITIES = ["error", "warning", "message", "suggestion"] as const;

/** The same errors as `classy check` gives. */
export const diagnostics: Handlers = { "textDocument/diagnostic": diagnose };

export async function diagnose(
  { textDocument }: Lsp.DocumentDiagnosticParams,
  view: View,
): Promise<Lsp.FullDocumentDiagnosticReport> {
  const { uri } = textDocument;
  const found = await view.ask<Lsp.FullDocumentDiagnosticReport>({ textDocument });
  const items = found?.items ?? [];
  const { source, typed } = view.document(uri);
  // A report names its file by address here.
  const reports = items.map((original) => ({ ...reportOf(view, uri, original), original }));
  const written = writtenReports(reports, source, (each) => view.known(each)?.typed, view.names);
  return {
    kind: "full",
    items: [
      ...(typed ? ownReports(uri, typed) : []).map((report) => ({
        source: "ts",
        ...diagnosticOf(view, report),
      })),
      ...(written?.map((report) => ({ ...report.original, ...diagnosticOf(view, report) })) ?? items),
    ],
  };
}

function reportOf(
  view: View,
  uri: string,
  { range, severity = 1, code, message, relatedInformation }: Lsp.Diagnostic,
): Report {
  return {
    file: uri,
    range: view.document(uri).shown.offsets(range),
    severity: SEVERITIES[severity - 1]!,
    code: Number(code),
    text: String(message),
    related: relatedInformation?.map(({ location, message }) =>
      reportOf(view, location.uri, { range: location.range, message }),
    ),
  };
}

function diagnosticOf(view: View, report: Report): Lsp.Diagnostic {
  const rangeOf = ({ file, range }: Report): Lsp.Range => view.document(file!).written.range(range);
  return {
    range: rangeOf(report),
    severity: (SEVERITIES.indexOf(report.severity) + 1) as Lsp.DiagnosticSeverity,
    code: report.code,
    message: report.text,
    relatedInformation: report.related?.map((each) => ({
      location: { uri: each.file!, range: rangeOf(each) },
      message: each.text,
    })),
  };
}
