import { type ChildProcessByStdio, spawn } from "node:child_process";
import type { Readable, Writable } from "node:stream";
import { MissingPeerError } from "../../peers.ts";
import { findAliased, findInstalled } from "../compilers/installed.ts";

export type NativeServer = ChildProcessByStdio<Writable, Readable, null>;

/** Starts the language server of the TypeScript 7 that `folder` has, under that name or another. */
export function startNativeServer(folder: string, clientProcessId?: string): NativeServer {
  const plain = findInstalled(folder, "typescript");
  const command = [plain, ...findAliased(folder)].find((each) => each && parseInt(each.version) >= 7)?.tsc;
  if (command === undefined) {
    throw new MissingPeerError(
      plain
        ? `This needs TypeScript 7, and the project has ${plain.version}. For that, add { "name": "classy.macro/tsserver" } to "plugins" in tsconfig.json.`
        : "This needs TypeScript 7. Install it: npm install --save-dev typescript",
    );
  }
  const watchdog = clientProcessId === undefined ? [] : ["--clientProcessId", clientProcessId];
  return spawn(process.execPath, [command, "--lsp", "--stdio", ...watchdog], {
    stdio: ["pipe", "pipe", "inherit"],
  });
}
