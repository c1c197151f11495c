import { parseArgs } from "node:util";
import { startNativeServer } from "../typescript/lsp/native-server.ts";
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

  // The server starts up while the rest of our code loads.
  const server = startNativeServer(process.cwd(), values.clientProcessId);
  const { serve } = await import("../typescript/lsp/proxy.ts");
  return serve(process.stdin, process.stdout, server);
}
