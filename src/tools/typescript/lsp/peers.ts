import type { Readable, Writable } from "node:stream";
import {
  AbstractMessageWriter,
  CancellationToken,
  createMessageConnection,
  type Message,
  type MessageConnection,
  StreamMessageReader,
} from "vscode-languageserver-protocol/node";

export interface Peers {
  readonly editor: MessageConnection;
  readonly server: MessageConnection;
}

/** The library's own writer sends one message in each turn of the event loop, and none while we make typed forms. */
class PromptWriter extends AbstractMessageWriter {
  readonly #stream: Writable;

  constructor(stream: Writable) {
    super();
    this.#stream = stream.on("error", (error) => this.fireError(error));
  }

  async write(message: Message): Promise<void> {
    const text = JSON.stringify(message);
    this.#stream.write(`Content-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`);
  }

  end(): void {
    this.#stream.end();
  }
}

export function connect(input: Readable, output: Writable): MessageConnection {
  return createMessageConnection(new StreamMessageReader(input), new PromptWriter(output));
}

/** The library would send a missing `params` as `[null]`. */
function given(params: unknown): unknown[] {
  return params === undefined || params === null ? [] : [params];
}

export async function request<Result>(
  connection: MessageConnection,
  method: string,
  params?: unknown,
  token = CancellationToken.None,
): Promise<Result> {
  return connection.sendRequest(method, ...given(params), token);
}

export function notify(connection: MessageConnection, method: string, params: unknown): void {
  const send = async (): Promise<void> => connection.sendNotification(method, ...given(params));
  // A failure to write means that the other side has gone, which ends the proxy by itself.
  send().catch(() => {});
}
