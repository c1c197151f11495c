import { lstatSync, readFileSync } from "node:fs";
import { FileError } from "../file-error.ts";
import { writeWhole } from "../write-whole.ts";

/**
 * Writes `text`, which starts with `marker`, all at once or not at all. Only a file that starts with the same
 * marker is ever replaced. A shebang may stand before the marker.
 */
export function writeGenerated(file: string, text: string, marker: string): void {
  try {
    const existing = lstatSync(file, { throwIfNoEntry: false });
    if (existing && !(existing.isFile() && startsWithMarker(readFileSync(file, "utf8"), marker))) {
      throw new FileError(
        `${file} exists and classy did not write it, so it was left alone. Remove it, or choose another path.`,
      );
    }
    writeWhole(file, text, existing?.mode);
  } catch (error) {
    throw error instanceof FileError ? error : FileError.from(error, `Cannot write ${file}`);
  }
}

function startsWithMarker(text: string, marker: string): boolean {
  return text.replace(/^\uFEFF?(#!.*\r?\n)?/, "").startsWith(marker);
}
