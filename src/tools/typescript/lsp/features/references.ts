import { LSPErrorCodes, ResponseError } from "vscode-languageserver-protocol/node";
import type * as Lsp from "vscode-languageserver-protocol";
import { isChecksFile } from "../../checks-folder.ts";
import { distinct, NAMED, twinOffsets } from "../../editor/places.ts";
import { fileOf } from "../document.ts";
import type { Handlers, View } from "../view.ts";
import { editsByFile, withEdits } from "./workspace-edit.ts";

interface FileHighlights {
  readonly uri: string;
  readonly highlights: Lsp.DocumentHighlight[];
}

/** The requests for every use of a name. */
export const references: Handlers = {
  "textDocument/references": findReferences,

  async "textDocument/documentHighlight"(params: Lsp.DocumentHighlightParams, view) {
    const { uri } = params.textDocument;
    const answers = await askOfTwins<Lsp.DocumentHighlight[]>(view, params, (found) =>
      found.map(({ range }) => ({ uri, range })),
    );
    return answers && writtenIn(view, uri, answers.flat());
  },

  async "custom/textDocument/multiDocumentHighlight"(params: Lsp.DocumentHighlightParams, view) {
    const files = await view.askAt<FileHighlights[]>(params, NAMED);
    return files?.map(({ uri, highlights }) => ({ uri, highlights: writtenIn(view, uri, highlights) }));
  },

  async "textDocument/prepareRename"(params: Lsp.PrepareRenameParams, view) {
    const found = await view.askAt<{ range: Lsp.Range; placeholder?: string }>(params, NAMED);
    const { source } = view.document(params.textDocument.uri);
    // To the server, the `this` of a type class names a generated class.
    if (view.names.has(found?.placeholder ?? "", source)) return null;
    return found && writtenIn(view, params.textDocument.uri, [found])[0];
  },

  async "textDocument/rename"(params: Lsp.RenameParams, view) {
    const locationsIn = (edit: Lsp.WorkspaceEdit): Lsp.Location[] =>
      editsByFile(edit).flatMap(([uri, edits]) => edits.map(({ range }) => ({ uri, range })));
    const [first, ...others] = (await askOfTwins(view, params, locationsIn)) ?? [];
    if (!first) return null;
    const all = [first, ...others].flatMap(editsByFile);
    if (all.some(([uri]) => isChecksFile(fileOf(uri))))
      throw new ResponseError(
        LSPErrorCodes.RequestFailed,
        "Every class has this member, so it cannot be renamed.",
      );
    if (others.length === 0) return withEdits(first, (uri, edits) => writtenIn(view, uri, edits));
    const merged = new Map<string, Lsp.TextEdit[]>();
    for (const [uri, edits] of all) merged.set(uri, [...(merged.get(uri) ?? []), ...edits]);
    return withEdits({ changes: Object.fromEntries(merged) }, (uri, edits) => writtenIn(view, uri, edits));
  },

  async "textDocument/linkedEditingRange"(params: Lsp.LinkedEditingRangeParams, view) {
    const found = await view.askAt<Lsp.LinkedEditingRanges>(params);
    return (
      found && {
        ...found,
        ranges: found.ranges.flatMap((range) => view.written(params.textDocument.uri, range) ?? []),
      }
    );
  },
};

export async function findReferences(
  params: Lsp.ReferenceParams,
  view: View,
): Promise<Lsp.Location[] | undefined> {
  const method = "textDocument/references";
  // A twin is found by its declaration, so the search needs those even if the editor does not.
  const asked: Lsp.TextDocumentPositionParams[] = [];
  const whole = { ...params, context: { includeDeclaration: true } };
  let answers = await askOfTwins<Lsp.Location[]>(view, whole, (found) => found, method, asked);
  if (answers && !params.context.includeDeclaration) {
    const again = await Promise.all(
      asked.map((place) => view.ask<Lsp.Location[]>({ ...params, ...place }, method)),
    );
    answers = again.map((found) => found ?? []);
  }
  const written = answers
    ?.flat()
    .flatMap((each) => (isChecksFile(fileOf(each.uri)) ? [] : writtenIn(view, each.uri, [each])));
  return written && distinct(written, (location) => location);
}

function writtenIn<Item extends { range: Lsp.Range }>(
  view: View,
  uri: string,
  items: readonly Item[],
): Item[] {
  const written = items.flatMap((item) => {
    const range = view.written(uri, item.range, NAMED);
    return range ? [{ ...item, range }] : [];
  });
  return distinct(written, ({ range }) => range);
}

/** Asks about a name, and then about each other symbol that the typed form declares for it. `asked` gets the places. */
async function askOfTwins<Answer>(
  view: View,
  params: Lsp.TextDocumentPositionParams,
  locationsIn: (answer: Answer) => Lsp.Location[],
  method?: string,
  asked: Lsp.TextDocumentPositionParams[] = [],
): Promise<Answer[] | undefined> {
  const answers: Answer[] = [];
  const found: Lsp.Location[] = [];
  const { uri } = params.textDocument;
  const queue = view
    .positions(uri, params.position, NAMED)
    .map((position) => ({ textDocument: { uri }, position }));
  const isFound = ({
    textDocument,
    position: { line, character },
  }: Lsp.TextDocumentPositionParams): boolean =>
    found.some(
      ({ uri, range: { start, end } }) =>
        start.line === line &&
        start.character <= character &&
        character <= end.character &&
        fileOf(uri) === fileOf(textDocument.uri),
    );
  for (const place of queue) {
    if (isFound(place)) continue;
    asked.push(place);
    const answer = await view.ask<Answer>({ ...params, ...place }, method);
    found.push({ uri: place.textDocument.uri, range: { start: place.position, end: place.position } });
    if (!answer) continue;
    answers.push(answer);
    for (const location of locationsIn(answer)) {
      found.push(location);
      const document = view.rewritten(location.uri);
      for (const twin of document
        ? twinOffsets(document.typed, document.shown.offset(location.range.start))
        : [])
        queue.push({ textDocument: { uri: location.uri }, position: document!.shown.position(twin) });
    }
  }
  return answers.length > 0 ? answers : undefined;
}
