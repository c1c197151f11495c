import { parse, type ParserPlugin } from "@babel/parser";
import type { Program } from "@babel/types";
import { fail } from "../diagnostics/error.ts";

const PROPOSALS: ParserPlugin[] = ["decorators", "decoratorAutoAccessors", "deferredImportEvaluation"];

export interface ParserError {
  readonly reason: string;
  readonly offset: number;
}

/** Parses a whole file, for the hosts that have no Babel tree of their own. */
export function parseSource(source: string, filename: string): Program {
  let furthest: ParserError = { reason: "", offset: -1 };
  for (const dialect of dialectsOf(filename)) {
    try {
      return parse(source, {
        sourceType: "unambiguous",
        plugins: [...dialect, ...PROPOSALS],
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
        attachComment: false,
        // The host judges the code outside templates; we only need its shape.
        errorRecovery: true,
      }).program;
    } catch (thrown) {
      const error = parserError(thrown);
      if (error.offset > furthest.offset) furthest = error;
    }
  }
  return fail("source-syntax", { start: furthest.offset, end: furthest.offset }, { reason: furthest.reason });
}

/** `<T>x` is a type assertion or JSX, so no one dialect reads every file. */
function dialectsOf(filename: string): ParserPlugin[][] {
  if (/\.[cm]?ts$/.test(filename)) return [["typescript"], ["typescript", "jsx"]];
  if (filename.endsWith(".tsx")) return [["typescript", "jsx"]];
  return [["jsx"], ["typescript", "jsx"], ["typescript"]];
}

export function parserError(thrown: unknown): ParserError {
  if (!(thrown instanceof SyntaxError && "pos" in thrown && typeof thrown.pos === "number")) throw thrown;
  return { reason: thrown.message.replace(/\.? \(\d+:-?\d+\)$/, ""), offset: thrown.pos };
}
