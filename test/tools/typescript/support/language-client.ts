import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import path from "node:path";
import { createMessageConnection } from "vscode-languageserver-protocol/node";
import { type createProject, root } from "./project.ts";

export const CAPABILITIES = {
  workspace: { configuration: true, diagnostics: { refreshSupport: true } },
  textDocument: {
    diagnostic: {},
    definition: { linkSupport: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
    semanticTokens: {
      requests: { full: true },
      tokenTypes: ["class", "method", "parameter", "property", "variable"],
      tokenModifiers: [],
      formats: ["relative"],
    },
  },
};
const on = { enabled: true };
const SETTINGS = {
  inlayHints: {
    parameterNames: { enabled: "all" },
    parameterTypes: on,
    variableTypes: on,
    propertyDeclarationTypes: on,
    functionLikeReturnTypes: on,
  },
  referencesCodeLens: { ...on, showOnAllFunctions: true },
};

/** `classy lsp`, or TypeScript's own server, on the project, spoken to as an editor would. */
export async function startClient(
  project: ReturnType<typeof createProject>,
  { isPlain = false, capabilities = CAPABILITIES as object, folder = "" } = {},
) {
  const command = isPlain
    ? [project.resolve("node_modules/typescript/bin/tsc"), "--lsp"]
    : [path.join(root, "dist/cli.js"), "lsp"];
  const child = spawn(process.execPath, [...command, "--stdio"], {
    cwd: project.resolve(folder),
    stdio: "pipe",
  });
  const exited = once(child, "exit");
  const connection = createMessageConnection(child.stdout, child.stdin);
  const received: [method: string, params: never][] = [];
  connection.onNotification((method, params) => void received.push([method, params]));
  connection.onRequest((method, params) => {
    received.push([method, params]);
    return method === "workspace/configuration" ? params.items.map(() => SETTINGS) : null;
  });
  connection.listen();

  const uriOf = (file: string) => pathToFileURL(project.resolve(file)).href;
  await connection.sendRequest("initialize", { processId: null, rootUri: uriOf(folder), capabilities });
  await connection.sendNotification("initialized", {});
  const texts = new Map<string, string>();
  let version = 0;

  return {
    connection,
    received,
    uriOf,
    texts,
    /** A method with no slash is one of `textDocument/`. */
    ask: (method: string, file: string, params: object = {}) =>
      connection.sendRequest(method.includes("/") ? method : `textDocument/${method}`, {
        textDocument: { uri: uriOf(file) },
        ...params,
      }),
    /** Opens the file, or replaces its text with an unsaved one. */
    async open(file: string, text = readFileSync(project.resolve(file), "utf8")) {
      const textDocument = { uri: uriOf(file), version: ++version };
      const isOpen = texts.has(file);
      texts.set(file, text);
      await (isOpen
        ? connection.sendNotification("textDocument/didChange", { textDocument, contentChanges: [{ text }] })
        : connection.sendNotification("textDocument/didOpen", {
            textDocument: {
              ...textDocument,
              languageId: file.endsWith("x") ? "typescriptreact" : "typescript",
              text,
            },
          }));
    },
    async stop() {
      await connection.sendRequest("shutdown");
      await connection.sendNotification("exit");
      return (await exited)[0];
    },
  };
}
