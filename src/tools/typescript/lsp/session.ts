import { CancellationToken, LSPErrorCodes, ResponseError } from "vscode-languageserver-protocol/node";
import type * as Lsp from "vscode-languageserver-protocol";
import { loadFeatures } from "./load-features.ts";
import { notify, type Peers, request } from "./peers.ts";
import { View } from "./view.ts";
import { Workspace } from "./workspace.ts";

const CHANGES_ERRORS = /^(textDocument\/did(Open|Change|Close)|workspace\/did)/;
const TYPING_PAUSE_MILLISECONDS = 150;

/** One editor, from its `initialize` on. */
export class Session {
  readonly #peers: Peers;
  readonly #capabilities: Lsp.ClientCapabilities;
  readonly #workspace: Workspace;
  #started: Promise<unknown> = Promise.resolve();
  #timer: NodeJS.Timeout | undefined;

  constructor(peers: Peers, params: Lsp.InitializeParams) {
    this.#peers = peers;
    this.#capabilities = params.capabilities;
    this.#workspace = new Workspace(peers, params, () => this.#errorsChanged(true));
  }

  async answer(method: string, params: unknown, token: CancellationToken): Promise<unknown> {
    await this.#started;
    const { handlers } = loadFeatures();
    if (!Object.hasOwn(handlers, method)) return request(this.#peers.server, method, params, token);
    // A part of an answer would reach the editor without being mapped.
    const whole = { ...(params as object), partialResultToken: undefined };
    return (await handlers[method]!(whole as never, this.#view(method, token))) ?? null;
  }

  async receive(method: string, params: unknown): Promise<void> {
    if (method === "initialized") return this.#start(params);
    await this.#started;
    this.#workspace.receive(method, params);
    if (method === "textDocument/didClose" && !this.#asksForErrors) {
      const { uri } = (params as Lsp.DidCloseTextDocumentParams).textDocument;
      notify(this.#peers.editor, "textDocument/publishDiagnostics", { uri, diagnostics: [] });
    }
    if (CHANGES_ERRORS.test(method)) this.#errorsChanged(method.startsWith("workspace/"));
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#workspace.close();
  }

  /** The server first asks the editor for its settings, and would stand idle if we were too busy to pass that on. */
  async #start(params: unknown): Promise<void> {
    notify(this.#peers.server, "initialized", params);
    const isListening = request(this.#peers.server, "workspace/symbol", { query: "" }).catch(() => {});
    const started = isListening.then(() => this.#workspace.start());
    this.#started = started.catch(() => {});
    await started;
  }

  get #asksForErrors(): boolean {
    return this.#capabilities.textDocument?.diagnostic !== undefined;
  }

  #view(asked: string, token: CancellationToken): View {
    const { documents } = this.#workspace;
    const { snapshot } = documents;
    return new View(documents, this.#capabilities, async (params, method = asked) => {
      if (documents.snapshot !== snapshot)
        throw new ResponseError(LSPErrorCodes.ContentModified, "A file has changed.");
      return request(this.#peers.server, method, params, token);
    });
  }

  /** An editor that asks for errors does so again after its own edits. The server never sends them to one that does not. */
  #errorsChanged(isUnseen: boolean): void {
    if (this.#asksForErrors && !(isUnseen && this.#capabilities.workspace?.diagnostics?.refreshSupport))
      return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      const sent = this.#asksForErrors
        ? request(this.#peers.editor, "workspace/diagnostic/refresh")
        : this.#publishErrors();
      // A later change has overtaken these, and sends its own.
      sent.catch(() => {});
    }, TYPING_PAUSE_MILLISECONDS);
  }

  async #publishErrors(): Promise<void> {
    const { documents } = this.#workspace;
    const view = this.#view("textDocument/diagnostic", CancellationToken.None);
    const { snapshot } = documents;
    const published = documents.inEditor.map(async ({ uri }) => {
      const { items } = await loadFeatures().diagnose({ textDocument: { uri } }, view);
      if (documents.snapshot !== snapshot) return;
      notify(this.#peers.editor, "textDocument/publishDiagnostics", {
        uri,
        version: documents.versionOf(uri),
        diagnostics: items,
      });
    });
    await Promise.all(published);
  }
}
