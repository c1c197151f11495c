import { pathToFileURL } from "node:url";
import { CompletionItemKind } from "vscode-languageserver-protocol/node";
import type * as Lsp from "vscode-languageserver-protocol";
import { overridesAt } from "../../editor/overrides.ts";
import { cursorOffset, distinct } from "../../editor/places.ts";
import type { Rewritten } from "../document.ts";
import type { Handlers, View } from "../view.ts";
import { writtenTextEdits } from "./workspace-edit.ts";

type EditRange = Lsp.Range | Pick<Lsp.InsertReplaceEdit, "insert" | "replace">;

export const completion: Handlers = {
  async "textDocument/completion"(params: Lsp.CompletionParams, view) {
    const { uri } = params.textDocument;
    const document = view.rewritten(uri);
    const list = document
      ? await completeIn(view, document, params)
      : await view.ask<Lsp.CompletionList>(params);
    if (!list) return null;
    const isHidden = view.names.hiddenAmong(
      list.items.map(({ label }) => label),
      view.document(uri).source,
      document?.typed,
    );
    return { ...list, items: list.items.filter(({ label }) => !isHidden(label)) };
  },

  async "completionItem/resolve"(item: Lsp.CompletionItem, view) {
    // The server's items say where they were asked for, and ours are complete.
    const file = (item.data as { fileName?: string } | undefined)?.fileName;
    if (file === undefined) return item;
    const uri = pathToFileURL(file).href;
    const resolved = await view.ask<Lsp.CompletionItem>({ ...item, additionalTextEdits: undefined });
    if (!resolved) return item;
    const { detail, additionalTextEdits: edits } = resolved;
    return {
      ...resolved,
      detail: detail && view.tidy(detail, uri),
      additionalTextEdits: edits ? writtenTextEdits(view, uri, edits) : item.additionalTextEdits,
    };
  },
};

async function completeIn(
  view: View,
  document: Rewritten,
  params: Lsp.CompletionParams,
): Promise<Lsp.CompletionList | null> {
  const { uri, file, typed, written, shown } = document;
  const offset = written.offset(params.position);
  const inquiry = params.context?.triggerCharacter ? undefined : overridesAt(file, typed, offset);
  if (inquiry) {
    const items = (await view.answer(document, inquiry)).map(({ name, text, isAbstract }) => ({
      label: name,
      kind: CompletionItemKind.Method,
      detail: text,
      sortText: isAbstract ? "10" : "11",
      textEdit: { range: written.range(inquiry.replaced), newText: text },
    }));
    return { isIncomplete: false, items };
  }

  const places = [cursorOffset(typed, offset), cursorOffset(typed, offset, ["completion"])].filter(
    (place) => place !== undefined,
  );
  const answers = await Promise.all(
    places.map((place) => view.ask<Lsp.CompletionList>({ ...params, position: shown.position(place) })),
  );
  const lists = answers.filter((list) => list !== null);
  if (!lists[0]) return null;
  const items = lists
    .flatMap((list) => list.items)
    .map((item) => ({
      ...item,
      textEdit: item.textEdit && withWrittenRanges(view, uri, item.textEdit),
      additionalTextEdits: item.additionalTextEdits && writtenTextEdits(view, uri, item.additionalTextEdits),
    }));
  const defaults = lists[0].itemDefaults;
  return {
    ...lists[0],
    itemDefaults: defaults && {
      ...defaults,
      editRange: defaults.editRange && withWrittenRanges(view, uri, defaults.editRange),
    },
    items: distinct(items, ({ label, labelDetails, data }) => [
      label,
      labelDetails,
      (data as { source?: string } | undefined)?.source,
    ]),
  };
}

/** Without an edit, an editor replaces the word at the cursor. */
function withWrittenRanges<Edit extends EditRange | Lsp.TextEdit>(
  view: View,
  uri: string,
  edit: Edit,
): Edit | undefined {
  const written = (range: Lsp.Range): Lsp.Range | undefined =>
    view.written(uri, range, ["copy", "completion"]);
  if ("start" in edit) return written(edit) as Edit | undefined;
  const ranges =
    "range" in edit
      ? { range: written(edit.range) }
      : { insert: written(edit.insert), replace: written(edit.replace) };
  return Object.values(ranges).includes(undefined) ? undefined : { ...edit, ...ranges };
}
