import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import * as babel from "@babel/core";
import type { Options } from "../../src/compiler/options.ts";
import { ROOT } from "./engines.ts";

export const RELEASES = ["d49666c", "42f444e"];

/** The package as a released commit had it, built from this repository's history on first use. */
export function releaseFolder(commit: string): string {
  const kept = join(ROOT, ".scratch/releases");
  const folder = join(kept, commit);
  if (existsSync(folder)) return folder;
  mkdirSync(kept, { recursive: true });
  const cwd = mkdtempSync(`${folder}-`);
  const input = execFileSync("git", ["archive", commit], { cwd: ROOT, maxBuffer: 1 << 28 });
  execFileSync("tar", ["-x", "--exclude=*.test.ts"], { cwd, input });
  symlinkSync(join(ROOT, "node_modules"), join(cwd, "node_modules"), "junction");
  for (const script of [["scripts/generate.ts"], ["scripts/build.ts", "babel", "prelude", "reflect"]])
    execFileSync(process.execPath, ["--import", "tsx", ...script], { cwd });
  renameSync(cwd, folder);
  return folder;
}

/** Compiles one file with the Babel plugin of the package in `folder`. */
export function compileWith(folder: string, source: string, filename: string, options: Options = {}): string {
  return babel.transformSync(source, {
    filename,
    cwd: ROOT,
    configFile: false,
    babelrc: false,
    compact: false,
    presets: ["@babel/preset-typescript"],
    plugins: [[createRequire(import.meta.url)(join(folder, "dist/babel.cjs")), options]],
  })!.code!;
}
