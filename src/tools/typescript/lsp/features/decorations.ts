import type * as Lsp from "vscode-languageserver-protocol";
import { contains } from "../../../../compiler/diagnostics/range.ts";
import { declaredRange, distinct, writtenRange } from "../../editor/places.ts";
import type { Handlers, View } from "../view.ts";
import { implementations, locationOf } from "./navigation.ts";
import { findReferences } from "./references.ts";

/** The colours of names, and the counts above declarations. */
export const decorations: Handlers = {
  "textDocument/semanticTokens/full": semanticTokens,
  "textDocument/semanticTokens/range": semanticTokens,

  async "textDocument/codeLens"(params: Lsp.CodeLensParams, view) {
    return (await view.ask<Lsp.CodeLens[]>(params))?.flatMap((lens) => {
      const range = view.mapped(
        params.textDocument.uri,
        lens.range,
        ({ typed }, offsets) =>
          writtenRange(typed, { start: offsets.start, end: offsets.start + 1 }) &&
          declaredRange(typed, offsets),
      );
      return range ? [{ ...lens, range }] : [];
    });
  },

  // The server would count each use in generated text.
  async "codeLens/resolve"(lens: Lsp.CodeLens, view) {
    const { uri, kind } = lens.data as { uri: string; kind: string };
    const position = lens.range.start;
    const params = { textDocument: { uri }, position, context: { includeDeclaration: false } };
    const [start = position] = view.positions(uri, position);
    const [resolved, found] = await Promise.all([
      view.ask<Lsp.CodeLens>({ ...lens, range: { start, end: start } }),
      kind === "references" ? findReferences(params, view) : implementations(params, view),
    ]);
    const command = resolved?.command;
    const locations = (found ?? []).map(locationOf);
    if (!command || ![{ uri }, ...locations].some((each) => view.rewritten(each.uri)))
      return { ...lens, command };
    const title = `${locations.length} ${locations.length === 1 ? kind.slice(0, -1) : kind}`;
    return {
      ...lens,
      command: { ...command, title, arguments: command.arguments && [uri, position, locations] },
    };
  },
};

/** Each token is five numbers: its line and column, counted from the token before, its length, and two for its kind. */
async function semanticTokens(
  params: Lsp.SemanticTokensParams & { range?: Lsp.Range },
  view: View,
): Promise<unknown> {
  const { textDocument, range: wanted } = params;
  const document = view.rewritten(textDocument.uri);
  if (!document) return view.ask(params);
  const { typed, shown, written } = document;
  const { data = [] } =
    (await view.ask<Lsp.SemanticTokens>({ textDocument }, "textDocument/semanticTokens/full")) ?? {};

  const tokens: { start: number; rest: number[] }[] = [];
  for (let index = 0, line = 0, character = 0; index < data.length; index += 5) {
    const [lines = 0, columns = 0, ...rest] = data.slice(index, index + 5);
    [line, character] = [line + lines, lines > 0 ? columns : character + columns];
    const start = shown.offset({ line, character });
    const range = writtenRange(typed, { start, end: start + rest[0]! });
    if (range && (!wanted || contains(written.offsets(wanted), range)))
      tokens.push({ start: range.start, rest });
  }

  let last = { line: 0, character: 0 };
  const sorted = distinct(tokens, ({ start }) => start).sort((left, right) => left.start - right.start);
  return {
    data: sorted.flatMap(({ start, rest }) => {
      const [before, here] = [last, (last = written.position(start))];
      return [
        here.line - before.line,
        here.character - (here.line === before.line ? before.character : 0),
        ...rest,
      ];
    }),
  };
}
