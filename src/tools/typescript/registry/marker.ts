/** Begins every file that `classy types` writes. */
export const MARKER = "// Written by `classy types` (classy.macro). Do not edit.";

export function isRegistry(text: string): boolean {
  return text.startsWith(MARKER);
}
