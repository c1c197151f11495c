import { readFileSync } from "node:fs";

/** Gives `undefined` for what cannot be read, which the compiler then finds out and reports for itself. */
export function textOf(file: string): string | undefined {
  try {
    const text = readFileSync(file, "utf8");
    // Neither byte of UTF-16's byte-order mark is valid in UTF-8.
    return (text.startsWith("\uFFFD\uFFFD") ? fromUtf16(readFileSync(file)) : text).replace(/^\uFEFF/, "");
  } catch {
    return undefined;
  }
}

function fromUtf16(bytes: Buffer): string {
  return (bytes[0] === 0xfe ? bytes.swap16() : bytes).toString("utf16le");
}
