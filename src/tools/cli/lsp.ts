import { createRequire } from "node:module";
import { parseArgs } from "node:util";
import { startNativeServer } from "../typescript/lsp/native-server.ts";
import type * as Proxy from "../typescript/lsp/proxy.ts";
import { UsageError } from "./usage-error.ts";

const help = `Usage: classy lsp --stdio

A language server for a project on TypeScript 7. It runs the project's own, and shows it the code in templates.
An editor starts it in place of \`tsc --lsp --stdio\`.

Options:
  --stdio                Speak the protocol on standard input and output
  --clientProcessId PID  Stop when this process has ended
  -h, --help             Show this help`;

export async function run(args: string[]): Promise<number> {
  const { values } = parseArgs({
    args,
    options: {
      stdio: { type: "boolean" },
      clientProcessId: { type: "string" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) {
    console.log(help);
    return 0;
  }
  if (!values.stdio) throw new UsageError("Add --stdio, which is the one way that it speaks to an editor.");

  // The server starts up while the rest of our code loads, which is quicker as CommonJS.
  const server = startNativeServer(process.cwd(), values.clientProcessId);
  const { serve } = createRequire(import.meta.url)("./lsp.cjs") as typeof Proxy;
  return serve(process.stdin, process.stdout, server);
}
