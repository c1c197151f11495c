import { PACKAGE_NAME } from "../module/imports.ts";
import { tokenize } from "./tokens.ts";

/**
 * Whether a file that we cannot parse, such as one in Flow, names the package only in a comment or as a plain
 * string. It is then none of our business.
 */
export function onlyMentionsPackage(source: string): boolean {
  let keyword = "";
  for (const { kind, text } of tokenize(source)) {
    const isPackage = kind === "string" && text.slice(1, -1) === PACKAGE_NAME;
    if (isPackage && ["from", "import", "require"].includes(keyword)) return false;
    if (text !== "(") keyword = text;
  }
  return true;
}
