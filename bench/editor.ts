import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createMessageConnection, type Hover } from "vscode-languageserver-protocol/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { FILES, LAYOUTS, projectOf } from "./check.ts";
import type { Row } from "./results.ts";
import { ROOT } from "./scratch.ts";

const RUNS = 5;
const CLASSY = [join(ROOT, "dist/cli.js"), "lsp", "--stdio"];
const PLAIN = ["node_modules/typescript/bin/tsc", "--lsp", "--stdio"];

/** From starting a server to its first hover, on a field in a method of a class whose parent is in another file. */
async function firstHover(folder: string, args: string[]): Promise<number> {
  const file = join(folder, `module-${FILES - 1}.ts`);
  const [uri, text] = [pathToFileURL(file).href, readFileSync(file, "utf8")];
  const position = TextDocument.create(uri, "", 0, text).positionAt(text.indexOf("price * count"));
  // Reading extra certificates would add a wait for each Node process, which is no part of either server.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

  const start = performance.now();
  const child = spawn(process.execPath, args, { cwd: folder, env, stdio: "pipe" });
  const connection = createMessageConnection(child.stdout, child.stdin);
  connection.onRequest(() => null);
  connection.listen();
  const capabilities = { textDocument: { diagnostic: {} } };
  await connection.sendRequest("initialize", {
    processId: null,
    rootUri: pathToFileURL(folder).href,
    capabilities,
  });
  await connection.sendNotification("initialized", {});
  await connection.sendNotification("textDocument/didOpen", {
    textDocument: { uri, languageId: "typescript", version: 1, text },
  });
  const hover = await connection.sendRequest<Hover | null>("textDocument/hover", {
    textDocument: { uri },
    position,
  });
  const elapsed = performance.now() - start;

  child.stdin.end();
  await once(child, "close");
  // A server that has not read the template would look quick.
  if (!JSON.stringify(hover).includes("price: number"))
    throw new Error(`A wrong hover: ${JSON.stringify(hover)}`);
  return elapsed;
}

/** The best of a few runs taken in turns: `classy lsp`, and TypeScript 7's server on the same code in native classes. */
export async function measureEditor(): Promise<Row[]> {
  const [cached, first]: [Row[], Row[]] = [[], []];
  for (const [contents, layout] of Object.entries(LAYOUTS)) {
    const [classy, native] = [
      projectOf(layout, "typescript-7", false),
      projectOf(layout, "typescript-7", true),
    ];
    const runs: Record<"first" | "theirs" | "cached", number>[] = [];
    while (runs.length < RUNS) {
      rmSync(join(classy, "node_modules/.cache"), { recursive: true, force: true });
      runs.push({
        first: await firstHover(classy, CLASSY),
        theirs: await firstHover(native, PLAIN),
        cached: await firstHover(classy, CLASSY),
      });
    }
    const best = (key: keyof (typeof runs)[number]): number => Math.min(...runs.map((run) => run[key]));
    const row = {
      label: `${FILES} files of ${contents}`,
      unit: "ms",
      peer: "tsc --lsp, native classes",
      theirs: best("theirs"),
    } as const;
    cached.push({ ...row, group: "The first hover on TypeScript 7", ours: best("cached"), target: 4 });
    first.push({ ...row, group: "The first hover, with no cache", ours: best("first") });
  }
  return [...cached, ...first];
}
