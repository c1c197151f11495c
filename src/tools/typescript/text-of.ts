import { readFileSync } from "node:fs";

/** Gives `undefined` for what cannot be read, which the compiler then finds out and reports for itself. */
export function textOf(file: string): string | undefined {
  try {
    return readFileSync(file, "utf8").replace(/^\uFEFF/, "");
  } catch {
    return undefined;
  }
}
