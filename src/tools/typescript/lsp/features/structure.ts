import { SymbolKind } from "vscode-languageserver-protocol/node";
import type * as Lsp from "vscode-languageserver-protocol";
import { contains, type Range } from "../../../../compiler/diagnostics/range.ts";
import { isChecksFile } from "../../checks-folder.ts";
import {
  type Entry,
  type Found,
  outlineOf,
  type OwnKind,
  symbolRange,
  templateFolds,
  writtenFold,
} from "../../editor/outline.ts";
import { cursorOffset, distinct, writtenRange } from "../../editor/places.ts";
import { fileOf, type Rewritten } from "../document.ts";
import type { Handlers } from "../view.ts";

type Original = Lsp.DocumentSymbol | Lsp.SymbolInformation;

const KINDS: Record<OwnKind, Lsp.SymbolKind> = {
  class: SymbolKind.Class,
  "type class": SymbolKind.Interface,
  instance: SymbolKind.Object,
  method: SymbolKind.Method,
  field: SymbolKind.Property,
  constant: SymbolKind.Constant,
};

/** The outline, folding, growing a selection, and the search for a symbol. */
export const structure: Handlers = {
  async "textDocument/documentSymbol"(params: Lsp.DocumentSymbolParams, view) {
    const document = view.rewritten(params.textDocument.uri);
    const found = await view.ask<Original[]>(params);
    if (!document) return found;
    const entries = outlineOf(document.file, document.typed, flattened(document, found ?? []));
    const isNested = view.capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
    return isNested ? entries.map((entry) => symbolOf(document, entry)) : listed(document, entries);
  },

  async "workspace/symbol"(params: Lsp.WorkspaceSymbolParams, view) {
    return (await view.ask<Lsp.SymbolInformation[]>(params))?.flatMap((symbol) => {
      const {
        name,
        containerName,
        location: { uri },
      } = symbol;
      const range = view.mapped(uri, symbol.location.range, ({ typed }, offsets) =>
        symbolRange(typed, name, offsets),
      );
      if (!range || isChecksFile(fileOf(uri))) return [];
      return [
        {
          ...symbol,
          location: { uri, range },
          containerName: containerName && view.tidy(containerName, uri, "."),
        },
      ];
    });
  },

  async "textDocument/foldingRange"(params: Lsp.FoldingRangeParams, view) {
    const document = view.rewritten(params.textDocument.uri);
    const found = await view.ask<Lsp.FoldingRange[]>(params);
    if (!document) return found;
    const { file, typed, shown, written } = document;
    const isByLine = view.capabilities.textDocument?.foldingRange?.lineFoldingOnly;
    const foldOf = (range: Range, linesLeft: number): Lsp.FoldingRange => {
      const { start, end } = written.range(range);
      const lines = { startLine: start.line, endLine: end.line - linesLeft };
      return isByLine ? lines : { ...lines, startCharacter: start.character, endCharacter: end.character };
    };
    // By lines, a fold runs from the end of its first to the end of its last.
    const offsetAt = (line: number, character = Infinity): number =>
      shown.offset({ line, character: isByLine ? Infinity : character });
    const folds = (found ?? []).flatMap(({ startLine, startCharacter, endLine, endCharacter, ...rest }) => {
      const range = writtenFold(typed, {
        start: offsetAt(startLine, startCharacter),
        end: offsetAt(endLine, endCharacter),
      });
      return range ? [{ ...rest, ...foldOf(range, 0) }] : [];
    });
    // As with a closing brace, the line of the closing backtick stays in sight.
    const templates = templateFolds(file, typed).map((range) => foldOf(range, isByLine ? 1 : 0));
    return [...folds, ...templates].sort((left, right) => left.startLine - right.startLine);
  },

  async "textDocument/selectionRange"(params: Lsp.SelectionRangeParams, view) {
    const document = view.rewritten(params.textDocument.uri);
    if (!document) return view.ask(params);
    const cursors = params.positions.map((position) => document.written.offset(position));
    const positions = cursors.map((cursor) =>
      document.shown.position(cursorOffset(document.typed, cursor) ?? 0),
    );
    const found = await view.ask<Lsp.SelectionRange[]>({ ...params, positions });
    return cursors.map((cursor, index) => selectionAt(document, cursor, found?.[index]));
  },
};

function flattened(document: Rewritten, symbols: readonly Original[]): Found<Original>[] {
  const { shown } = document;
  return symbols.flatMap((original) => {
    const { name } = original;
    if ("location" in original) return [{ original, name, range: shown.offsets(original.location.range) }];
    const { range, selectionRange, children = [] } = original;
    const nameRange = shown.offsets(selectionRange);
    return [
      {
        original,
        name,
        range: shown.offsets(range),
        nameRange: nameRange.start < nameRange.end ? nameRange : undefined,
      },
      ...flattened(document, children),
    ];
  });
}

function symbolOf(
  document: Rewritten,
  { kind, original, name, range, nameRange, children }: Entry<Original>,
): Lsp.DocumentSymbol {
  return {
    name,
    kind: kind ? KINDS[kind] : original!.kind,
    range: document.written.range(range),
    selectionRange: document.written.range(nameRange),
    children: children.map((child) => symbolOf(document, child)),
  };
}

function listed(
  document: Rewritten,
  entries: readonly Entry<Original>[],
  containerName?: string,
): Lsp.SymbolInformation[] {
  return entries.flatMap((entry) => {
    const { name, kind, range } = symbolOf(document, { ...entry, children: [] });
    return [
      { name, kind, containerName, location: { uri: document.uri, range } },
      ...listed(document, entry.children, name),
    ];
  });
}

function selectionAt(
  { typed, shown, written }: Rewritten,
  cursor: number,
  innermost?: Lsp.SelectionRange,
): Lsp.SelectionRange {
  const at = { start: cursor, end: cursor };
  const ranges: Range[] = [...typed.sites, { start: 0, end: typed.source.length }];
  for (let each = innermost; each; each = each.parent)
    ranges.push(writtenRange(typed, shown.offsets(each.range)) ?? at);
  const around = distinct(
    ranges.filter((range) => contains(range, at) && range !== at),
    ({ start, end }) => [start, end],
  );
  let selection: Lsp.SelectionRange | undefined;
  for (const range of around.sort((left, right) => left.start - right.start || right.end - left.end))
    if (!selection || contains(written.offsets(selection.range), range))
      selection = { range: written.range(range), parent: selection };
  return selection!;
}
