import type * as Lsp from "vscode-languageserver-protocol";
import { type TextEdit, writtenEdits } from "../../editor/edits.ts";
import type { Document } from "../document.ts";
import type { View } from "../view.ts";

type EditsIn = (uri: string, edits: Lsp.TextEdit[]) => Lsp.TextEdit[] | undefined;

export function editsFor({ written }: Document, edits: readonly TextEdit[]): Lsp.TextEdit[] {
  return edits.map((edit) => ({ range: written.range(edit), newText: edit.text }));
}

/** The server's edits to one file, as edits to the user's. All or nothing. */
export function writtenTextEdits(view: View, uri: string, edits: Lsp.TextEdit[]): Lsp.TextEdit[] | undefined {
  const document = view.rewritten(uri);
  if (!document)
    return edits.some(({ newText }) => view.names.occurIn(newText, view.document(uri).source))
      ? undefined
      : edits;
  const given = edits.map(({ range, newText }) => ({ ...document.shown.offsets(range), text: newText }));
  const written = writtenEdits(document.file, document.typed, given, view.names);
  return written && editsFor(document, written);
}

export function editsByFile({
  changes = {},
  documentChanges = [],
}: Lsp.WorkspaceEdit): [string, Lsp.TextEdit[]][] {
  return [
    ...Object.entries(changes),
    ...documentChanges.flatMap((change): [string, Lsp.TextEdit[]][] =>
      "edits" in change ? [[change.textDocument.uri, change.edits as Lsp.TextEdit[]]] : [],
    ),
  ];
}

/** Replaces the edits to each file. Gives `undefined` if `editsIn` does for any. */
export function withEdits(edit: Lsp.WorkspaceEdit, editsIn: EditsIn): Lsp.WorkspaceEdit | undefined {
  let isWhole = true;
  const replaced = (uri: string, edits: Lsp.TextEdit[]): Lsp.TextEdit[] => {
    const result = editsIn(uri, edits);
    isWhole &&= result !== undefined;
    return result ?? [];
  };
  const changes =
    edit.changes &&
    Object.fromEntries(
      Object.entries(edit.changes)
        .map(([uri, edits]) => [uri, replaced(uri, edits)] as const)
        .filter(([, edits]) => edits.length > 0),
    );
  const documentChanges = edit.documentChanges?.map((change) => {
    if (!("edits" in change)) return change;
    const { uri } = change.textDocument;
    // The server's versions are not the editor's.
    return { textDocument: { uri, version: null }, edits: replaced(uri, change.edits as Lsp.TextEdit[]) };
  });
  return isWhole
    ? {
        ...edit,
        changes,
        documentChanges: documentChanges?.filter((change) => !("edits" in change) || change.edits.length > 0),
      }
    : undefined;
}
