import { existsSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { FileChangeType, MessageType } from "vscode-languageserver-protocol/node";
import type * as Lsp from "vscode-languageserver-protocol";
import { type Change, Disk } from "./disk.ts";
import { fileOf, normalised } from "./document.ts";
import { Documents } from "./documents.ts";
import { notify, type Peers, request } from "./peers.ts";
import { TypedForms } from "./typed-forms.ts";

const WATCHED_FILES = "workspace/didChangeWatchedFiles";
const CHANGE_TYPES = {
  created: FileChangeType.Created,
  changed: FileChangeType.Changed,
  deleted: FileChangeType.Deleted,
};

/** Keeps the server's documents in step with the editor and with the disk. */
export class Workspace {
  readonly documents: Documents;
  readonly #peers: Peers;
  readonly #roots: readonly string[];
  readonly #editorWatches: boolean;
  readonly #forms: TypedForms;
  readonly #disk: Disk;

  /** `onDiskChange` is called when what is on disk has changed what the server sees. */
  constructor(peers: Peers, params: Lsp.InitializeParams, onDiskChange: () => void) {
    const { workspaceFolders, rootUri, rootPath, capabilities } = params;
    this.#peers = peers;
    this.#roots =
      workspaceFolders?.map(({ uri }) => fileOf(uri)) ??
      (rootUri ? [fileOf(rootUri)] : rootPath ? [normalised(rootPath)] : []);
    this.#editorWatches = capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
    this.#forms = new TypedForms(this.#roots[0]);
    this.documents = new Documents(this.#forms, (method, sent) => notify(peers.server, method, sent));
    this.#disk = new Disk({
      isReported: (folder) => this.#editorWatches && this.#isInRoots(folder),
      onFailure: (message) =>
        notify(peers.editor, "window/showMessage", { type: MessageType.Warning, message }),
      onChanges: (found) => {
        const changes = found.map(({ file, kind }) => ({
          uri: pathToFileURL(file).href,
          type: CHANGE_TYPES[kind],
        }));
        notify(peers.server, WATCHED_FILES, { changes });
        this.#follow(found);
        onDiskChange();
      },
    });
  }

  /** Takes a notification from the editor, and tells the server what it must know of it. */
  receive(method: string, params: unknown): void {
    switch (method) {
      case "textDocument/didOpen": {
        const { textDocument } = params as Lsp.DidOpenTextDocumentParams;
        this.#reach(fileOf(textDocument.uri));
        return this.documents.open(textDocument);
      }
      case "textDocument/didChange":
        return this.documents.change(params as Lsp.DidChangeTextDocumentParams);
      case "textDocument/didClose":
        return this.documents.close((params as Lsp.DidCloseTextDocumentParams).textDocument.uri);
      case "textDocument/didSave": {
        // The server would take its text for that on disk.
        const { uri } = (params as Lsp.DidSaveTextDocumentParams).textDocument;
        if (!this.documents.snapshot.get(fileOf(uri))?.isShownAsWritten) return;
      }
    }
    notify(this.#peers.server, method, params);
    if (method === WATCHED_FILES)
      this.#follow(
        (params as Lsp.DidChangeWatchedFilesParams).changes.flatMap(({ uri }) =>
          this.#disk.refresh(fileOf(uri)),
        ),
      );
  }

  close(): void {
    this.#disk.close();
  }

  /** Shows the server every file with a template. */
  start(): void {
    this.#follow(this.#roots.flatMap((root) => this.#disk.add(root)));
    this.#forms.save();
    if (!this.#editorWatches) return;
    // The server asks only for the folders of the projects that it has loaded.
    const registration = {
      id: "classy.macro",
      method: WATCHED_FILES,
      registerOptions: { watchers: [{ globPattern: "**/*" }] },
    };
    request(this.#peers.editor, "client/registerCapability", { registrations: [registration] }).catch(
      () => {},
    );
  }

  /** A file from outside the workspace brings its package along. */
  #reach(file: string): void {
    if (!path.isAbsolute(file) || this.#isInRoots(file)) return;
    for (
      let folder = path.posix.dirname(file);
      folder !== path.posix.dirname(folder);
      folder = path.posix.dirname(folder)
    ) {
      if (existsSync(path.join(folder, "package.json"))) return this.#follow(this.#disk.add(folder));
    }
  }

  #isInRoots(place: string): boolean {
    return this.#roots.some((root) => `${place}/`.startsWith(`${root}/`));
  }

  #follow(changes: readonly Change[]): void {
    this.documents.follow(changes.map(({ file, text }) => [file, text]));
  }
}
