import type { Doc, Options } from "prettier";
import { printer, utils } from "./stock.ts";

/** Lays out TypeScript with the user's options. It rejects if the text does not parse. */
export type Format = (text: string, options?: Options) => Promise<Doc>;

export function toText(doc: Doc): string {
  // Some versions use a document up as they print it.
  const copy = utils.mapDoc(doc, (part) => part);
  return printer.printDocToString(copy, { printWidth: Infinity, tabWidth: 2 }).formatted;
}

export function withoutSpace(text: string): string {
  return text.replace(/\s+/g, "");
}

/** Puts documents in place of our generated names. Prettier may have joined a name to the text around it. */
export function substitute(doc: Doc, replacements: ReadonlyMap<string, Doc>): Doc {
  return utils.mapDoc(doc, (part) =>
    typeof part === "string" && part.includes("$")
      ? part.split(/(classy\d*\$[a-z]+\d+)/).map((piece) => replacements.get(piece) ?? piece)
      : part,
  );
}
