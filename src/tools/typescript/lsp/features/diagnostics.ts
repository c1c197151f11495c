import path from "node:path";
import type * as Lsp from "vscode-languageserver-protocol";
import { ownerOffset } from "../../editor/definitions.ts";
import { writtenReports } from "../../editor/diagnostics.ts";
import type { Report } from "../../report.ts";
import { ownReports } from "../../translate-reports.ts";
import { textOf } from "../../text-of.ts";
import { NO_SUCH_PROPERTY, NOT_A_CONSTRUCTOR } from "../../wording/advice.ts";
import { fileOf } from "../document.ts";
import type { Handlers, View } from "../view.ts";
import { locationOf } from "./navigation.ts";
import { warningsFor } from "./whole-program.ts";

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
  await Promise.all(items.map((item) => learnOwner(view, uri, item)));
  const { source, typed } = view.document(uri);
  // A report names its file by address here.
  const reports = items.map((original) => ({ ...reportOf(view, uri, original), original }));
  const written = writtenReports(reports, source, (each) => view.known(each)?.typed, view.names);
  const shown = written?.map((report) => ({ ...report.original, ...diagnosticOf(view, report) })) ?? items;
  const warnings = await warningsFor(view, uri);
  const own = [...(typed ? ownReports(uri, typed) : []), ...warnings.reports];
  const lines = view.document(uri).written;
  return {
    kind: "full",
    items: [
      ...own.map((report) => ({ source: "ts", ...diagnosticOf(view, { ...report, file: uri }) })),
      ...shown.filter(({ code, range }) => !warnings.voids(Number(code), lines.offset(range.start))),
    ],
  };
}

/** The server reads libraries for itself, so we learn of a library's class only by asking where a type comes from. */
async function learnOwner(view: View, uri: string, { code, range }: Lsp.Diagnostic): Promise<void> {
  const isMember = NO_SUCH_PROPERTY.includes(Number(code));
  if (!isMember && code !== NOT_A_CONSTRUCTOR) return;
  const { shown, shownText } = view.document(uri);
  const { start, end } = shown.offsets(range);
  const offset = isMember ? ownerOffset(shownText, start) : end - 1;
  if (offset === undefined) return;
  const place = { textDocument: { uri }, position: shown.position(offset) };
  const found = await view.ask<Lsp.Definition | Lsp.LocationLink[]>(place, "textDocument/typeDefinition");
  for (const target of [found ?? []].flat())
    learnDeclarations(view, fileOf(locationOf(target).uri), new Set());
}

/** With the files beside it that it imports, where its parents may be. */
function learnDeclarations(view: View, file: string, seen: Set<string>): void {
  const text = /\.d\.[cm]?ts$/.test(file) && !seen.has(file) ? textOf(file) : undefined;
  seen.add(file);
  if (!text || !view.names.learnLibrary(file, text)) return;
  for (const [, name, kind = ""] of text.matchAll(/from ["'](\.[^"']*?)(?:\.([cm]?)[jt]s)?["']/g))
    learnDeclarations(view, path.resolve(path.dirname(file), `${name}.d.${kind}ts`), seen);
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
