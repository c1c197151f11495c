import type * as Lsp from "vscode-languageserver-protocol";
import { distinct, typedRange } from "../../editor/places.ts";
import { type Fix, holeFix, missingMethodFixes } from "../../editor/quick-fixes.ts";
import { warningFix } from "../../editor/warning-fixes.ts";
import { OUR_CODE } from "../../translate-reports.ts";
import type { Rewritten } from "../document.ts";
import type { Handlers, View } from "../view.ts";
import { typeFixes } from "./type-fixes.ts";
import { editsFor, withEdits, writtenTextEdits } from "./workspace-edit.ts";

/** Quick fixes, ours and the server's, and the imports that change when a file is renamed. */
export const actions: Handlers = {
  async "textDocument/codeAction"(params: Lsp.CodeActionParams, view) {
    const document = view.rewritten(params.textDocument.uri);
    const [own, found] = await Promise.all([
      ownFixes(view, params),
      view.ask<Lsp.CodeAction[]>(document ? shownParams(document, params) : params),
    ]);
    const written = found?.flatMap((action) => {
      const edit = action.edit && withEdits(action.edit, (uri, edits) => writtenTextEdits(view, uri, edits));
      if (action.edit && !edit) return [];
      const diagnostics = action.diagnostics?.flatMap((each) => {
        const range = view.written(params.textDocument.uri, each.range);
        return range ? [{ ...each, range }] : [];
      });
      return [{ ...action, edit, diagnostics }];
    });
    return own.length > 0 ? [...own, ...(written ?? [])] : written;
  },

  async "workspace/willRenameFiles"(params: Lsp.RenameFilesParams, view) {
    const found = await view.ask<Lsp.WorkspaceEdit>(params);
    return (
      found &&
      withEdits(found, (uri, edits) => edits.flatMap((edit) => writtenTextEdits(view, uri, [edit]) ?? []))
    );
  },
};

function shownParams(
  { typed, written, shown }: Rewritten,
  params: Lsp.CodeActionParams,
): Lsp.CodeActionParams {
  const shownRange = (range: Lsp.Range): Lsp.Range | undefined => {
    const found = typedRange(typed, written.offsets(range));
    return found && shown.range(found);
  };
  const diagnostics = params.context.diagnostics.flatMap((each) => {
    const range = each.code === OUR_CODE ? undefined : shownRange(each.range);
    return range ? [{ ...each, range }] : [];
  });
  const range = shownRange(params.range) ?? shown.range({ start: 0, end: typed.text.length });
  return { ...params, range, context: { ...params.context, diagnostics } };
}

async function ownFixes(
  view: View,
  { textDocument, range, context }: Lsp.CodeActionParams,
): Promise<Lsp.CodeAction[]> {
  if (context.only && !context.only.includes("quickfix")) return [];
  const document = view.document(textDocument.uri);
  const { uri, file, source, written } = document;
  const actionOf = ({ title, edits }: Fix, diagnostics?: Lsp.Diagnostic[]): Lsp.CodeAction => ({
    title,
    kind: "quickfix",
    diagnostics,
    edit: { changes: { [uri]: editsFor(document, edits) } },
  });
  const missing = context.diagnostics.map(async (error) => {
    const report = { range: written.offsets(error.range), text: String(error.message) };
    const fix = warningFix(file, source, report);
    if (fix || !document.isRewritten()) return fix ? [actionOf(fix, [error])] : [];
    const inquiry = missingMethodFixes(file, document.typed, report);
    return inquiry ? (await view.answer(document, inquiry)).map((fix) => actionOf(fix, [error])) : [];
  });
  const hole = document.isRewritten() && holeFix(file, document.typed, written.offsets(range));
  return distinct(
    [
      ...(await Promise.all([...missing, typeFixes(view, document, context.diagnostics)])).flat(),
      ...(hole ? [actionOf(hole)] : []),
    ],
    ({ edit }) => edit,
  );
}
