import type { Program } from "@babel/types";
import { CompileError } from "../../compiler/diagnostics/error.ts";
import { parseSource } from "../../compiler/module/parse-source.ts";

const ATTEMPTS = 4;

/**
 * Parses a file whose code outside templates is half written, so that its classes keep their types meanwhile.
 * Offsets stay the same.
 */
export function repairSource(source: string, file: string): Program | undefined {
  // `Dog.` with the name still to come.
  let text = source.replace(/(?<=[\w$)\]!])\??\.(?=[\s)\]};,]|$)/g, (dot) => " ".repeat(dot.length));
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    try {
      return parseSource(text, file);
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      // The parser stops at the token after the mistake, so blank the last line that has text before that token.
      const last = text.slice(0, error.diagnostic.range.start).trimEnd().length;
      const start = text.lastIndexOf("\n", last - 1) + 1;
      text = text.slice(0, start) + text.slice(start).replace(/.*/, (line) => " ".repeat(line.length));
    }
  }
  return undefined;
}
