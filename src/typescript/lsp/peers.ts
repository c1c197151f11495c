import { CancellationToken, type MessageConnection } from "vscode-languageserver-protocol";

export interface Peers {
  readonly editor: MessageConnection;
  readonly server: MessageConnection;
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
