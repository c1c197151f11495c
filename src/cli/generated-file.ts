import { existsSync, lstatSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { FileError } from "./file-error.ts";

/**
 * Writes `text`, which starts with `marker`, all at once or not at all. Only a file that starts with the same
 * marker is ever replaced. A shebang may stand before the marker.
 */
export function writeGenerated(file: string, text: string, marker: string): void {
  const temporary = `${file}.${process.pid}.tmp`;
  try {
    const existing = lstatSync(file, { throwIfNoEntry: false });
    if (existing && !(existing.isFile() && startsWithMarker(readFileSync(file, "utf8"), marker))) {
      throw new FileError(
        `${file} exists and classy did not write it, so it was left alone. Remove it, or choose another path.`,
      );
    }
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(temporary, text, { mode: existing?.mode });
    renameSync(temporary, file);
  } catch (error) {
    if (existsSync(temporary)) rmSync(temporary);
    throw error instanceof FileError ? error : FileError.from(error, `Cannot write ${file}`);
  }
}

function startsWithMarker(text: string, marker: string): boolean {
  return text.replace(/^\uFEFF?(#!.*\r?\n)?/, "").startsWith(marker);
}
