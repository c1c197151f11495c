import { pathToFileURL } from "node:url";
import type * as Lsp from "vscode-languageserver-protocol";
import { TextDocument } from "vscode-languageserver-textdocument";
import { GeneratedNames } from "../wording/generated-names.ts";
import { mayUseMacros } from "../may-use-macros.ts";
import { isRegistry } from "../registry/marker.ts";
import { textOf } from "../text-of.ts";
import type { TypedFile } from "../typed-file.ts";
import { Document, fileOf } from "./document.ts";

interface TypedForms {
  of(file: string, source: string): TypedFile | undefined;
}

export type Snapshot = ReadonlyMap<string, Document>;

/**
 * The documents that the server has open: those of the editor, and every other file with a template, since a server
 * that read one from disk would type it loosely.
 */
export class Documents {
  readonly names = new GeneratedNames();
  readonly #forms: TypedForms;
  readonly #notify: (method: string, params: object) => void;
  readonly #all = new Map<string, Document>();
  /** The editor's version of each file that it has open. */
  readonly #versions = new Map<string, number>();
  #snapshot: Snapshot | undefined;
  #sent = 0;

  constructor(forms: TypedForms, notify: (method: string, params: object) => void) {
    this.#forms = forms;
    this.#notify = notify;
  }

  /** The same object until a document changes. An answer is mapped by the texts that it was asked of. */
  get snapshot(): Snapshot {
    return (this.#snapshot ??= new Map(this.#all));
  }

  get inEditor(): Document[] {
    return [...this.#versions.keys()].map((file) => this.#all.get(file)!);
  }

  versionOf(uri: string): number | undefined {
    return this.#versions.get(fileOf(uri));
  }

  open({ uri, version, text, languageId }: Lsp.TextDocumentItem): void {
    this.#versions.set(fileOf(uri), version);
    this.#show(this.#read(uri, text), languageId);
  }

  change({ textDocument: { uri, version }, contentChanges }: Lsp.DidChangeTextDocumentParams): void {
    const before = this.#all.get(fileOf(uri));
    if (!before) return;
    this.#versions.set(before.file, version);
    const edited = TextDocument.update(
      TextDocument.create(uri, "", 0, before.source),
      contentChanges,
      version,
    );
    const after = this.#read(uri, edited.getText());
    this.#show(
      after,
      undefined,
      before.isShownAsWritten && after.isShownAsWritten ? contentChanges : undefined,
    );
  }

  close(uri: string): void {
    const file = fileOf(uri);
    this.#versions.delete(file);
    this.follow([[file, textOf(file)]]);
  }

  /** Takes the texts that are now on disk, or `undefined` for a file that is gone. The editor's own come first. */
  follow(files: readonly (readonly [file: string, text: string | undefined])[]): void {
    const closed = files.filter(([file]) => !this.#versions.has(file));
    // Each file that is opened with a new text makes the server build its program again, where changes add up.
    for (const [file, text] of closed)
      if (text !== undefined && !this.#all.has(file) && (mayUseMacros(file, text) || isRegistry(text)))
        this.#show(new Document(pathToFileURL(file).href, text));
    for (const [file, text] of closed) {
      const before = this.#all.get(file);
      const after = before && text !== undefined ? this.#read(before.uri, text) : undefined;
      if (after && !after.isShownAsWritten) this.#show(after);
      else if (before) this.#forget(before);
    }
  }

  #read(uri: string, source: string): Document {
    const before = this.#all.get(fileOf(uri));
    const typed =
      before?.source === source && before.typed ? before.typed : this.#forms.of(fileOf(uri), source);
    if (typed) this.names.learn(fileOf(uri), typed);
    // What `classy types` wrote may be out of date, and says nothing that the templates do not.
    return isRegistry(source) ? new Document(uri, source, "") : new Document(uri, source, typed?.text, typed);
  }

  #show(
    document: Document,
    languageId = languageOf(document.file),
    changes?: Lsp.TextDocumentContentChangeEvent[],
  ): void {
    const { uri, file, shownText: text } = document;
    const before = this.#all.get(file);
    this.#all.set(file, document);
    this.#snapshot = undefined;
    const version = ++this.#sent;
    if (!before) this.#notify("textDocument/didOpen", { textDocument: { uri, languageId, version, text } });
    else if (before.shownText !== text)
      this.#notify("textDocument/didChange", {
        textDocument: { uri, version },
        contentChanges: changes ?? [{ text }],
      });
  }

  #forget({ uri, file }: Document): void {
    this.#all.delete(file);
    this.#snapshot = undefined;
    this.#notify("textDocument/didClose", { textDocument: { uri } });
  }
}

function languageOf(file: string): string {
  return `${/\.[cm]?jsx?$/.test(file) ? "javascript" : "typescript"}${file.endsWith("x") ? "react" : ""}`;
}
