import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../../support/engines.ts";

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
  const folder = mkdtempSync(join(tmpdir(), "classy-agreement-"));
  try {
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(ROOT, join(folder, "node_modules/classy.macro"), "junction");
    symlinkSync(join(ROOT, "node_modules", compiler), join(folder, "node_modules/typescript"), "junction");
    writeFileSync(join(folder, "package.json"), '{ "name": "app", "type": "module" }');
    writeFileSync(
      join(folder, "tsconfig.json"),
      JSON.stringify({ compilerOptions: OPTIONS, files: ["main.ts"] }),
    );
    writeFileSync(join(folder, "main.ts"), source);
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
