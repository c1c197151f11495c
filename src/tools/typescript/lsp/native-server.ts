import { type ChildProcessByStdio, spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { Readable, Writable } from "node:stream";
import { MissingPeerError } from "../../peers.ts";

export type NativeServer = ChildProcessByStdio<Writable, Readable, null>;

/** Starts the language server of the TypeScript that `folder` resolves, or else of the one beside this package. */
export function startNativeServer(folder: string, clientProcessId?: string): NativeServer {
  const manifest = manifestFrom(path.join(folder, "package.json")) ?? manifestFrom(import.meta.url);
  if (!manifest)
    throw new MissingPeerError("This needs TypeScript 7. Install it: npm install --save-dev typescript");
  const { version, bin } = JSON.parse(readFileSync(manifest, "utf8")) as {
    version: string;
    bin: { tsc: string };
  };
  if (parseInt(version) < 7) {
    throw new MissingPeerError(
      `This needs TypeScript 7, and the project has ${version}. For that, add { "name": "classy.macro/tsserver" } to "plugins" in tsconfig.json.`,
    );
  }
  const command = path.resolve(manifest, "..", bin.tsc);
  const watchdog = clientProcessId === undefined ? [] : ["--clientProcessId", clientProcessId];
  return spawn(process.execPath, [command, "--lsp", "--stdio", ...watchdog], {
    stdio: ["pipe", "pipe", "inherit"],
  });
}

function manifestFrom(file: string): string | undefined {
  try {
    return createRequire(file).resolve("typescript/package.json");
  } catch {
    return undefined;
  }
}
