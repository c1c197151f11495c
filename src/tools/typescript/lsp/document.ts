import path from "node:path";
import { fileURLToPath } from "node:url";
import type * as Lsp from "vscode-languageserver-protocol";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Range } from "../../../compiler/diagnostics/range.ts";
import type { TypedFile } from "../typed-file.ts";

/** One spelling for a file, since an editor and a server may each have their own. */
export function normalised(file: string): string {
  return path
    .resolve(file)
    .replaceAll("\\", "/")
    .replace(/^[A-Z]:|^\/\/[^/]+/, (driveOrServer) => driveOrServer.toLowerCase())
    .replace(/(?<=^\/\/[^/]+\/[^/]+)\/$/, "");
}

/** `path.posix.join` would drop a slash of the two that begin a path on a Windows share. */
export function placeIn(folder: string, name: string): string {
  return `${folder.replace(/\/$/, "")}/${name}`;
}

/** A document that is not on disk is known by its address. */
export function fileOf(uri: string): string {
  try {
    return uri.startsWith("file:") ? normalised(fileURLToPath(uri)) : uri;
  } catch {
    // Only Windows has a path for a file on another host.
    return uri;
  }
}

/** A text, with its offsets as lines and columns. */
class Lines {
  readonly #document: TextDocument;

  constructor(text: string) {
    this.#document = TextDocument.create("", "", 0, text);
  }

  offset(position: Lsp.Position): number {
    return this.#document.offsetAt(position);
  }

  position(offset: number): Lsp.Position {
    return this.#document.positionAt(offset);
  }

  offsets({ start, end }: Lsp.Range): Range {
    return { start: this.offset(start), end: this.offset(end) };
  }

  range({ start, end }: Range): Lsp.Range {
    return { start: this.position(start), end: this.position(end) };
  }
}

/** A file at one moment, as the user has it and as the server is shown it. */
export class Document {
  readonly uri: string;
  readonly file: string;
  readonly source: string;
  readonly typed: TypedFile | undefined;
  readonly shownText: string;
  readonly written: Lines;
  readonly shown: Lines;

  constructor(uri: string, source: string, shownText = source, typed?: TypedFile) {
    this.uri = uri;
    this.file = fileOf(uri);
    this.source = source;
    this.typed = typed;
    this.shownText = shownText;
    this.written = new Lines(source);
    this.shown = new Lines(this.shownText);
  }

  get isShownAsWritten(): boolean {
    return this.shownText === this.source;
  }

  isRewritten(): this is Rewritten {
    return this.typed !== undefined && !this.isShownAsWritten;
  }
}

/** A file whose typed form the server has in its place. */
export type Rewritten = Document & { readonly typed: TypedFile };
