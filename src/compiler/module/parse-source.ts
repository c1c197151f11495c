import { parse, type ParseResult, type ParserPlugin } from "@babel/parser";
import type { Program } from "@babel/types";
import { fail } from "../diagnostics/error.ts";
import { blameStrayBacktick } from "./stray-backtick.ts";

const PROPOSALS: ParserPlugin[] = ["decorators", "decoratorAutoAccessors", "deferredImportEvaluation"];

export interface ParserError {
  readonly reason: string;
  readonly offset: number;
}

/** Parses a whole file, for the hosts that have no Babel tree of their own. */
export function parseSource(source: string, filename: string): Program {
  let furthest: ParserError = { reason: "", offset: -1 };
  for (const dialect of dialectsOf(filename)) {
    const parsed = tryParse(source, dialect);
    if ("program" in parsed) {
      // The host judges the code outside templates; we only need its shape.
      const last = parsed.errors?.at(-1);
      if (last) blameStrayBacktick(source, parserError(last).offset);
      return parsed.program;
    }
    if (parsed.offset > furthest.offset) furthest = parsed;
  }
  blameStrayBacktick(source, furthest.offset);
  return fail("source-syntax", { start: furthest.offset, end: furthest.offset }, { reason: furthest.reason });
}

function tryParse(source: string, dialect: ParserPlugin[]): ParseResult | ParserError {
  try {
    return parse(source, {
      sourceType: "unambiguous",
      plugins: [...dialect, ...PROPOSALS],
      allowReturnOutsideFunction: true,
      allowUndeclaredExports: true,
      attachComment: false,
      errorRecovery: true,
    });
  } catch (thrown) {
    return parserError(thrown);
  }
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
