import type { ErrorCode, MessageValues } from "../../compiler/diagnostics/error.ts";
import { splitTokens } from "../../compiler/parse/header.ts";
import { bracketChange, type Token, tokenize } from "../../compiler/parse/tokens.ts";
import messages from "../../generated/messages.json" with { type: "json" };

export interface Problem {
  readonly code: ErrorCode;
  readonly values: MessageValues;
}

/** The compiler ends a very long type with dots, just before its closing quotation mark. */
const CUT_SHORT = /\.\.\.['"»“”][^]*/;

/** It also puts dots for the parts that it has no room for, which a rest element's are not. */
const LEFT_OUT = /\.\.\.(?![\w$([{])|…/;

/**
 * Reads the `ClassyProblem<"code", { name: …; }>` types out of a compiler's message. Checks that span files are
 * types, so that they work alike in every compiler and editor, and in every language that a compiler speaks.
 */
export function problemsIn(message: string): Problem[] {
  return [...message.matchAll(/ClassyProblem<"([a-z-]+)", /g)].flatMap((match, index) => {
    const code = match[1]!;
    if (!Object.hasOwn(messages, code)) return [];
    const text = message.slice(match.index + match[0].length).replace(CUT_SHORT, "…");
    const tokens = bracketed(text);
    // The first is enough to act on, and the others come into view once it is mended.
    const printed = tokens.length > 0 ? text.slice(0, tokens.at(-1)!.end) : text.split(">")[0]!;
    if (index > 0 && LEFT_OUT.test(printed)) return [];
    const members = splitTokens(tokens, ";");
    const values = members.flatMap(([name, , ...type]) =>
      name && type[0] ? [[name.text, describe(text, type)]] : [],
    );
    return [{ code: code as ErrorCode, values: Object.fromEntries(values) }];
  });
}

/** The tokens inside the bracket that opens the text. */
function bracketed(text: string): Token[] {
  const tokens: Token[] = [];
  let depth = 0;
  for (const token of tokenize(text)) {
    depth += bracketChange(token, true);
    if (depth <= 0) break;
    tokens.push(token);
  }
  return tokens.slice(1);
}

/** A tuple of types is a list of types. Names are strings, in unions and in tuples. */
function describe(message: string, tokens: readonly Token[]): string {
  const text = message.slice(tokens[0]!.start, tokens.at(-1)!.end);
  const alternatives = splitTokens(tokens, "|");
  if (alternatives.every((each) => each.length === 1 && each[0]!.kind === "string")) {
    return alternatives.map(([name]) => name!.text.slice(1, -1)).join(", ");
  }
  return alternatives.length === 1
    ? text.replace(/^\[(.*)(?:\]|(…))$/s, "$1$2")
    : text
        .replace(/["[\]]/g, "")
        .replaceAll(",", " and")
        .replaceAll("|", "or");
}
