import type * as Lsp from "vscode-languageserver-protocol";
import { contains } from "../../../../compiler/diagnostics/range.ts";
import { declarationOf, isShared, ownerOffset } from "../../editor/definitions.ts";
import { declaredRange, distinct, NAMED } from "../../editor/places.ts";
import { fileOf } from "../document.ts";
import type { Handlers, View } from "../view.ts";

type Target = Lsp.Location | Lsp.LocationLink;
const ASKED = [...NAMED, "alias"] as const;

/** Go to definition, which leads to what the user wrote even where the typed form declares the name. */
export const navigation: Handlers = {
  "textDocument/definition": define,
  "custom/textDocument/sourceDefinition": define,
  "textDocument/typeDefinition": async (params: Lsp.TypeDefinitionParams, view) =>
    written(view, params, await targetsAt(view, params)),
  "textDocument/implementation": implementations,

  async "textDocument/prepareCallHierarchy"(params: Lsp.CallHierarchyPrepareParams, view) {
    return (await view.askAt<Lsp.CallHierarchyItem[]>(params))?.map((item) => writtenItem(view, item));
  },
  async "callHierarchy/incomingCalls"({ item }: Lsp.CallHierarchyIncomingCallsParams, view) {
    const calls = await view.ask<Lsp.CallHierarchyIncomingCall[]>({ item: shownItem(view, item) });
    return calls
      ?.map(({ from, fromRanges }) => ({
        from: writtenItem(view, from),
        fromRanges: callsIn(view, from.uri, fromRanges),
      }))
      .filter(({ fromRanges }) => fromRanges.length > 0);
  },
  async "callHierarchy/outgoingCalls"({ item }: Lsp.CallHierarchyOutgoingCallsParams, view) {
    const calls = await view.ask<Lsp.CallHierarchyOutgoingCall[]>({ item: shownItem(view, item) });
    return calls
      ?.map(({ to, fromRanges }) => ({
        to: writtenItem(view, to),
        fromRanges: callsIn(view, item.uri, fromRanges),
      }))
      .filter(({ fromRanges }) => fromRanges.length > 0);
  },
};

/** What the user wrote to declare a name of the server's text. */
export function declared(view: View, uri: string, name: Lsp.Range): Lsp.Range {
  return view.mapped(uri, name, ({ file, typed }, range) => declarationOf(file, typed, range))!;
}

export async function implementations(
  params: Lsp.ImplementationParams,
  view: View,
): Promise<Target[] | undefined> {
  const found = await targetsAt(view, params, "textDocument/implementation");
  const isWritten = ({ uri, range }: Lsp.Location): boolean => view.written(uri, range, NAMED) !== undefined;
  return written(
    view,
    params,
    found?.filter((target) => isWritten(locationOf(target))),
  );
}

export function locationOf(target: Target): Lsp.Location {
  return "uri" in target ? target : { uri: target.targetUri, range: target.targetSelectionRange };
}

function isOwn(target: Target): boolean {
  const { uri, range } = locationOf(target);
  return !isShared(fileOf(uri), range.start.line);
}

async function targetsAt(
  view: View,
  params: Lsp.TextDocumentPositionParams,
  method?: string,
): Promise<Target[] | undefined> {
  const found = await view.askAt<Target | Target[]>(params, ASKED, method);
  return found ? [found].flat() : undefined;
}

async function define(params: Lsp.DefinitionParams, view: View): Promise<Target[] | undefined> {
  const found = await targetsAt(view, params);
  if (!found?.length || found.some(isOwn)) return written(view, params, found);
  const { source, written: lines } = view.document(params.textDocument.uri);
  const owner = ownerOffset(source, lines.offset(params.position));
  if (owner === undefined) return [];
  const types = await targetsAt(
    view,
    { ...params, position: lines.position(owner) },
    "textDocument/typeDefinition",
  );
  const originSelectionRange = "uri" in found[0]! ? undefined : found[0]!.originSelectionRange;
  return written(
    view,
    params,
    types?.map((target) => ("uri" in found[0]! ? locationOf(target) : linkTo(target, originSelectionRange))),
  );
}

/** An editor may take links for one kind of definition and not for another. */
function linkTo(target: Target, originSelectionRange: Lsp.Range | undefined): Lsp.LocationLink {
  const { uri, range } = locationOf(target);
  return { originSelectionRange, targetUri: uri, targetRange: range, targetSelectionRange: range };
}

function written(
  view: View,
  { textDocument }: Lsp.TextDocumentPositionParams,
  targets: Target[] | undefined,
): Target[] | undefined {
  const placed = targets?.filter(isOwn).map((target): Target => {
    const { uri, range } = locationOf(target);
    const name = declared(view, uri, range);
    if ("uri" in target) return { uri, range: name };
    const origin = target.originSelectionRange;
    return {
      originSelectionRange: origin && view.written(textDocument.uri, origin, ASKED),
      targetUri: uri,
      targetRange: around(view, uri, target.targetRange, name),
      targetSelectionRange: name,
    };
  });
  return placed && distinct(placed, locationOf);
}

/** The whole of a declaration, which must hold its name. */
function around(view: View, uri: string, whole: Lsp.Range, name: Lsp.Range): Lsp.Range {
  const found = view.mapped(uri, whole, (document, range) => {
    const declaration = declaredRange(document.typed, range);
    return contains(declaration, document.written.offsets(name)) ? declaration : undefined;
  });
  return found ?? name;
}

function writtenItem(view: View, item: Lsp.CallHierarchyItem): Lsp.CallHierarchyItem {
  const { uri, name, detail } = item;
  const selectionRange = declared(view, uri, item.selectionRange);
  const range = around(view, uri, item.range, selectionRange);
  return {
    ...item,
    name: view.tidy(name, uri, "."),
    detail: detail && view.tidy(detail, uri, "."),
    range,
    selectionRange,
  };
}

function shownItem(view: View, item: Lsp.CallHierarchyItem): Lsp.CallHierarchyItem {
  if (!view.rewritten(item.uri)) return item;
  const [start = item.selectionRange.start] = view.positions(item.uri, item.selectionRange.start);
  return { ...item, range: { start, end: start }, selectionRange: { start, end: start } };
}

/** The range of `this.m` begins with generated text, and one that ends with it is no call of the user's. */
function callsIn(view: View, uri: string, ranges: readonly Lsp.Range[]): Lsp.Range[] {
  return ranges
    .filter(({ end }) => view.written(uri, { start: end, end }))
    .map((range) => view.mapped(uri, range, ({ typed }, offsets) => declaredRange(typed, offsets))!);
}
