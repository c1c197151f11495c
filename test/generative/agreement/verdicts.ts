import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../support/engines.ts";
import { temporaryProject } from "../../support/projects.ts";

const OPTIONS = {
  strict: true,
  target: "es2023",
  lib: ["es2023"],
  module: "nodenext",
  types: [],
  skipLibCheck: true,
};

/** What `classy check` says of each line that it refuses, by the line's index. */
export function refusalsOf(source: string, compiler: string): Map<number, string> {
  const folder = temporaryProject({
    "package.json": '{ "name": "app", "type": "module" }',
    "tsconfig.json": JSON.stringify({ compilerOptions: OPTIONS, files: ["main.ts"] }),
    "main.ts": source,
  });
  try {
    symlinkSync(join(ROOT, "node_modules", compiler), join(folder, "node_modules/typescript"), "junction");
    const command = [join(ROOT, "dist/cli.js"), "check", "--noEmit"];
    const { stdout, stderr } = spawnSync(process.execPath, command, {
      cwd: folder,
      encoding: "utf8",
      maxBuffer: 1e8,
    });
    assert.equal(stderr, "");
    const errors = [...stdout.matchAll(/^main\.ts\((\d+),\d+\): error (.*)/gm)];
    return new Map(errors.map(([, line, text]) => [Number(line) - 1, text]));
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
