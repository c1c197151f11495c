import type * as Lsp from "vscode-languageserver-protocol";
import type { Range } from "../../../compiler/diagnostics/range.ts";
import type { GeneratedNames } from "../wording/generated-names.ts";
import type { Inquiry } from "../editor/overrides.ts";
import { MEANT, nameOffsets, writtenRange } from "../editor/places.ts";
import { textOf } from "../text-of.ts";
import type { Role } from "../typed/code.ts";
import { Document, fileOf, type Rewritten } from "./document.ts";
import type { Documents, Snapshot } from "./documents.ts";

/** Answers one kind of request. The server's own answer to the same method is `view.ask(params)`. */
export type Handler = (params: never, view: View) => Promise<unknown>;
export type Handlers = Record<string, Handler>;

export interface About {
  readonly textDocument: Lsp.TextDocumentIdentifier;
}

/** What one request is answered with: the documents as they were when it came, and the server. */
export class View {
  readonly names: GeneratedNames;
  readonly capabilities: Lsp.ClientCapabilities;
  /** Sends a request to the server. The method is that of the editor's request, unless another is given. */
  readonly ask: <Result>(params: object, method?: string) => Promise<Result | null>;
  readonly #documents: Snapshot;
  readonly #read = new Map<string, Document>();

  constructor({ snapshot, names }: Documents, capabilities: Lsp.ClientCapabilities, ask: View["ask"]) {
    this.#documents = snapshot;
    this.names = names;
    this.capabilities = capabilities;
    this.ask = ask;
  }

  /** The editor's documents, and every file with a template. */
  get all(): Document[] {
    return [...this.#documents.values()];
  }

  /** Unset for a file that the server reads from disk. */
  known(uri: string): Document | undefined {
    return this.#documents.get(fileOf(uri));
  }

  document(uri: string): Document {
    if (!this.known(uri) && !this.#read.has(uri))
      this.#read.set(uri, new Document(uri, textOf(fileOf(uri)) ?? ""));
    return this.known(uri) ?? this.#read.get(uri)!;
  }

  /** Unset for a file whose positions are the same for the server. */
  rewritten(uri: string): Rewritten | undefined {
    const document = this.known(uri);
    return document?.isRewritten() ? document : undefined;
  }

  /** The user's text for a range of the server's. */
  written(uri: string, range: Lsp.Range, roles?: readonly Role[]): Lsp.Range | undefined {
    return this.mapped(uri, range, ({ typed }, offsets) => writtenRange(typed, offsets, roles));
  }

  mapped(
    uri: string,
    range: Lsp.Range,
    map: (document: Rewritten, range: Range) => Range | undefined,
  ): Lsp.Range | undefined {
    const document = this.rewritten(uri);
    if (!document) return range;
    const found = map(document, document.shown.offsets(range));
    return found && document.written.range(found);
  }

  /** The server's positions for the name at one of the user's. */
  positions(uri: string, position: Lsp.Position, roles = MEANT): Lsp.Position[] {
    const document = this.rewritten(uri);
    if (!document) return [position];
    return nameOffsets(document.typed, document.written.offset(position), roles).map((offset) =>
      document.shown.position(offset),
    );
  }

  /** Asks about the name at the request's position. */
  async askAt<Result>(
    params: Lsp.TextDocumentPositionParams,
    roles = MEANT,
    method?: string,
  ): Promise<Result | null> {
    const [position] = this.positions(params.textDocument.uri, params.position, roles);
    return position ? this.ask<Result>({ ...params, position }, method) : null;
  }

  tidy(text: string, uri: string, following?: string): string {
    return this.names.tidy(text, this.document(uri).source, following);
  }

  async answer<Result>({ uri, shown }: Rewritten, inquiry: Inquiry<Result>): Promise<Result> {
    const lists = inquiry.offsets.map(async (offset) => {
      const params = { textDocument: { uri }, position: shown.position(offset) };
      const list = await this.ask<Lsp.CompletionList>(params, "textDocument/completion");
      const signatures = (list?.items ?? []).map(async (item) => {
        const resolved = await this.ask<Lsp.CompletionItem>(item, "completionItem/resolve");
        return { name: item.label, display: this.tidy(resolved?.detail ?? "", uri) };
      });
      return Promise.all(signatures);
    });
    return inquiry.conclude(await Promise.all(lists));
  }
}
