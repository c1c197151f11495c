import type { ExtensionAPI, LspMiddlewareMethod } from "typescript-7/vscode";
import { type ExtensionContext, extensions, type TextDocument, Uri, window, workspace } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { type NativeProject, nativeProjectOf } from "./native-project.ts";

const LANGUAGES = ["typescript", "typescriptreact", "javascript", "javascriptreact"];

/** TypeScript's own server sees a template as a string, so its answers would contradict ours or repeat them. */
const SILENCED = [
  "codeAction",
  "codeLens",
  "completion",
  "definition",
  "documentHighlight",
  "documentSymbol",
  "foldingRange",
  "hover",
  "implementation",
  "inlayHint",
  "prepareCallHierarchy",
  "prepareRename",
  "references",
  "rename",
  "semanticTokens/full",
  "semanticTokens/range",
  "signatureHelp",
  "typeDefinition",
].map((name) => `textDocument/${name}` as LspMiddlewareMethod);

/** By the folder that each serves. */
const clients = new Map<string, LanguageClient>();

/** Starts `classy lsp` when a file of a project on TypeScript 7 is opened. */
export function activate({ subscriptions }: ExtensionContext): void {
  const silenced = new Set<object>();

  function serve({ uri, languageId }: TextDocument): void {
    const isWanted =
      LANGUAGES.includes(languageId) &&
      uri.scheme === "file" &&
      workspace.getConfiguration("classy", uri).get("languageServer");
    // Opening a file from elsewhere must not run code from there.
    const project = isWanted && workspace.getWorkspaceFolder(uri) ? nativeProjectOf(uri.fsPath) : undefined;
    if (project && !isServed(uri)) clients.set(project.folder, start(project));
    silenceOthers();
  }

  // TypeScript 7's extension is known by its interface, and may be activated after ours.
  function silenceOthers(): void {
    for (const extension of clients.size > 0 ? extensions.all : []) {
      const other = extension.isActive ? (extension.exports as Partial<ExtensionAPI> | undefined) : undefined;
      if (typeof other?.registerLspMiddleware !== "function" || silenced.has(other)) continue;
      silenced.add(other);
      subscriptions.push(...silence(other as ExtensionAPI));
    }
  }

  subscriptions.push(
    workspace.onDidOpenTextDocument(serve),
    window.onDidChangeTextEditorSelection(silenceOthers),
  );
  workspace.textDocuments.forEach(serve);
}

export async function deactivate(): Promise<void> {
  await Promise.allSettled([...clients.values()].map((client) => client.stop()));
}

function isServed({ path }: Uri): boolean {
  return [...clients.keys()].some((folder) => path.startsWith(`${Uri.file(folder).path}/`));
}

function start({ folder, command }: NativeProject): LanguageClient {
  const uri = Uri.file(folder);
  const pattern = { baseUri: uri.toString(), pattern: "**/*" };
  const client = new LanguageClient(
    "classy",
    "classy.macro",
    { module: command, args: ["lsp"], transport: TransportKind.stdio, options: { cwd: folder } },
    {
      documentSelector: LANGUAGES.map((language) => ({ scheme: "file", language, pattern })),
      workspaceFolder: workspace.getWorkspaceFolder(uri),
    },
  );
  // The client shows the user why it could not start.
  client.start().catch(() => {});
  return client;
}

function silence(other: ExtensionAPI): { dispose(): unknown }[] {
  const isOurs = (params: unknown): boolean =>
    isServed(Uri.parse((params as { textDocument: { uri: string } }).textDocument.uri));
  return [
    ...SILENCED.map((method) =>
      other.registerLspMiddleware(method, (result, { params }) => (isOurs(params) ? null : result)),
    ),
    other.registerLspMiddleware("textDocument/diagnostic", (result, { params }) =>
      isOurs(params) ? { kind: "full", items: [] } : result,
    ),
  ];
}
