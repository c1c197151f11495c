import { InlayHintKind } from "vscode-languageserver-protocol/node";
import type * as Lsp from "vscode-languageserver-protocol";
import { contains } from "../../../../compiler/diagnostics/range.ts";
import { declaresReceiver, hintLabel, hintOffset } from "../../editor/inlay-hints.ts";
import { distinct, MEANT } from "../../editor/places.ts";
import { callAt, RECEIVER_PARAMETER } from "../../editor/signature-help.ts";
import type { Handlers, View } from "../view.ts";
import { declared } from "./navigation.ts";

/** What is shown while the user reads and types: hovers, signatures and inlay hints. */
export const assistance: Handlers = {
  async "textDocument/hover"(params: Lsp.HoverParams, view) {
    const { uri } = params.textDocument;
    const hover = await view.askAt<{ contents: Lsp.MarkupContent; range?: Lsp.Range }>(params);
    return (
      hover && {
        ...hover,
        contents: { ...hover.contents, value: view.tidy(unglued(hover.contents, view, uri), uri) },
        range: hover.range && view.written(uri, hover.range, MEANT),
      }
    );
  },

  async "textDocument/signatureHelp"(params: Lsp.SignatureHelpParams, view) {
    const { uri } = params.textDocument;
    const document = view.rewritten(uri);
    const call = document && callAt(document.file, document.typed, document.written.offset(params.position));
    if (document && !call) return null;
    const help = await view.ask<Lsp.SignatureHelp>(
      call ? { ...params, position: document.shown.position(call.offset) } : params,
    );
    if (!help) return null;
    const tidied = help.signatures.map((signature) => ({
      ...signature,
      label: view.tidy(signature.label, uri),
      parameters: signature.parameters?.map((each) => ({
        ...each,
        label: view.tidy(labelIn(signature, each), uri),
      })),
    }));
    const hidden = call?.hiddenArguments;
    if (hidden === undefined) return { ...help, signatures: tidied };
    const shifted = (index?: number | null): number | null | undefined =>
      index && Math.max(0, index - hidden);
    return {
      ...help,
      activeParameter: shifted(help.activeParameter),
      signatures: tidied.map((signature) => ({
        ...withoutReceiver(signature),
        activeParameter: shifted(signature.activeParameter),
      })),
    };
  },

  async "textDocument/inlayHint"(params: Lsp.InlayHintParams, view) {
    const { uri } = params.textDocument;
    const document = view.rewritten(uri);
    // The members of a template are in another order in the typed form.
    const range = document
      ? document.shown.range({ start: 0, end: document.shownText.length })
      : params.range;
    const found = await view.ask<Lsp.InlayHint[]>({ ...params, range });
    const hints = found?.flatMap((hint) => withWrittenLabel(view, uri, hint) ?? []);
    if (!document || !hints) return hints;
    const { typed, shown, written } = document;
    const placed = hints.flatMap((hint) => {
      const start = hintOffset(typed, shown.offset(hint.position), hint.kind === InlayHintKind.Parameter);
      return start !== undefined && contains(written.offsets(params.range), { start, end: start })
        ? [{ hint, start }]
        : [];
    });
    return distinct(placed, ({ hint, start }) => [start, hint.kind])
      .sort((left, right) => left.start - right.start)
      .map(({ hint, start }) => ({ ...hint, position: written.position(start), textEdits: undefined }));
  },
};

/** In plain text the server puts nothing between a type and its documentation. */
function unglued({ kind, value }: Lsp.MarkupContent, view: View, uri: string): string {
  if (kind === "markdown") return value;
  return value.replace(/[\w$]+\$(?:Class|Dispatch|Fields|Input|Type)(?=\w)/, (name) =>
    view.names.has(name, view.document(uri).source) ? `${name}\n` : name,
  );
}

function labelIn(signature: Lsp.SignatureInformation, { label }: Lsp.ParameterInformation): string {
  return typeof label === "string" ? label : signature.label.slice(...label);
}

function withoutReceiver(signature: Lsp.SignatureInformation): Lsp.SignatureInformation {
  const [first, ...parameters] = signature.parameters ?? [];
  const receiver = first ? labelIn(signature, first) : "";
  if (!RECEIVER_PARAMETER.test(receiver)) return signature;
  return {
    ...signature,
    parameters,
    label: signature.label.replace(receiver + (parameters.length > 0 ? ", " : ""), ""),
  };
}

function withWrittenLabel(view: View, uri: string, hint: Lsp.InlayHint): Lsp.InlayHint | undefined {
  const parts = typeof hint.label === "string" ? [{ value: hint.label }] : hint.label;
  const values = hintLabel(
    parts.map(({ value }) => value),
    view.document(uri).source,
    view.names,
  );
  const link = parts[0]?.location;
  const target = link && view.rewritten(link.uri);
  if (!values || (target && declaresReceiver(target.typed, target.shown.offset(link.range.start))))
    return undefined;
  const label = parts.map(({ location, ...part }, index) => ({
    ...part,
    value: values[index]!,
    location: location && { uri: location.uri, range: declared(view, location.uri, location.range) },
  }));
  return { ...hint, label: typeof hint.label === "string" ? values[0]! : label };
}
