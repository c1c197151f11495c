import { once } from "node:events";
import type { Readable, Writable } from "node:stream";
import type * as Lsp from "vscode-languageserver-protocol";
import { MessageType } from "vscode-languageserver-protocol/node";
import type { NativeServer } from "./native-server.ts";
import { connect, notify, type Peers, request } from "./peers.ts";
import { Session } from "./session.ts";

/** By default the server logs three lines for each file that we open. */
const WARNINGS = 4;

/** Stands between an editor and TypeScript's server until either has gone, and gives the exit code. */
export async function serve(input: Readable, output: Writable, native: NativeServer): Promise<number> {
  const peers: Peers = {
    editor: connect(input, output),
    server: connect(native.stdout, native.stdin),
  };
  const { editor, server } = peers;
  let session: Session | undefined;
  let isShutDown = false;

  editor.onRequest((method, params, token) => {
    if (method === "initialize") {
      session = new Session(peers, params as Lsp.InitializeParams);
      return initialize(server, params as Lsp.InitializeParams);
    }
    isShutDown ||= method === "shutdown";
    return session ? session.answer(method, params, token) : request(server, method, params, token);
  });
  editor.onNotification((method, params) => {
    if (method === "exit") return void native.stdin.end();
    session?.receive(method, params).catch((error: Error) =>
      notify(editor, "window/logMessage", {
        type: MessageType.Error,
        message: `${method}: ${error.stack}`,
      }),
    );
  });
  server.onRequest((method, params, token) => request(editor, method, params, token));
  server.onNotification((method, params) => notify(editor, method, params));
  server.onUnhandledProgress((progress) => notify(editor, "$/progress", progress));
  // A server stops when its input ends.
  editor.onClose(() => native.stdin.end());
  // Input from a file ends, and is never closed.
  input.on("end", () => native.stdin.end());

  editor.listen();
  server.listen();
  await once(native, "close");
  session?.close();
  editor.dispose();
  input.destroy();
  return isShutDown ? 0 : 1;
}

async function initialize(
  server: Lsp.MessageConnection,
  params: Lsp.InitializeParams,
): Promise<Lsp.InitializeResult> {
  // Our offsets are UTF-16 units, which is what both sides count in when no other is offered.
  const general = params.capabilities.general && {
    ...params.capabilities.general,
    positionEncodings: undefined,
  };
  const result = await request<Lsp.InitializeResult>(server, "initialize", {
    ...params,
    initializationOptions: {
      logVerbosity: WARNINGS,
      ...(params.initializationOptions as object | undefined),
    },
    capabilities: { ...params.capabilities, general },
  });
  // Visual Studio's own requests are not mapped, and it has the standard ones to fall back on.
  const standard = Object.entries(result.capabilities).filter(([name]) => !name.startsWith("_vs_"));
  return { ...result, capabilities: Object.fromEntries(standard) };
}
