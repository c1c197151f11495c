import type * as Lsp from "vscode-languageserver-protocol";
import { contains, type Range } from "../../../../compiler/diagnostics/range.ts";
import { cursorOffset, writtenRange } from "../../editor/places.ts";
import { segmentAt } from "../../positions.ts";
import type { Rewritten } from "../document.ts";
import type { Handlers, View } from "../view.ts";

/** Formats the code around templates, and leaves their text alone. */
export const formatting: Handlers = {
  "textDocument/formatting": format,
  "textDocument/rangeFormatting": format,
  async "textDocument/onTypeFormatting"(params: Lsp.DocumentOnTypeFormattingParams, view) {
    const document = view.rewritten(params.textDocument.uri);
    if (!document) return view.ask(params);
    const offset = cursorOffset(document.typed, document.written.offset(params.position));
    if (offset === undefined) return null;
    return outsideTemplates(
      document,
      await view.ask({ ...params, position: document.shown.position(offset) }),
    );
  },
};

async function format(
  params: Lsp.DocumentFormattingParams & { range?: Lsp.Range },
  view: View,
): Promise<unknown> {
  const { textDocument, options, range } = params;
  const document = view.rewritten(textDocument.uri);
  if (!document) return view.ask(params);
  const edits = await view.ask<Lsp.TextEdit[]>({ textDocument, options }, "textDocument/formatting");
  return outsideTemplates(document, edits, range && document.written.offsets(range));
}

function outsideTemplates(
  { typed, shown, written }: Rewritten,
  edits: Lsp.TextEdit[] | null,
  within?: Range,
): Lsp.TextEdit[] {
  return (edits ?? []).flatMap(({ range, newText }) => {
    const given = shown.offsets(range);
    const segment = segmentAt(typed, given.start);
    // Where the user's text meets generated text, an inserted space is for the latter.
    const isInside = contains(segment, given) && given.end > segment.start;
    const place = isInside ? writtenRange(typed, given) : undefined;
    const isWanted =
      place && contains(within ?? place, place) && !typed.sites.some((site) => contains(site, place));
    return isWanted ? [{ range: written.range(place), newText }] : [];
  });
}
