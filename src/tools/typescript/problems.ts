import type { ErrorCode, MessageValues } from "../../compiler/diagnostics/error.ts";
import { splitTokens } from "../../compiler/parse/header.ts";
import { bracketChange, type Token, tokenize } from "../../compiler/parse/tokens.ts";
import messages from "../../generated/messages.json" with { type: "json" };

export interface Problem {
  readonly code: ErrorCode;
  readonly values: MessageValues;
}

/**
 * Reads the `ClassyProblem<"code", { name: …; }>` types out of a compiler's message. Checks that span files are
 * types, so that they work alike in every compiler and editor, and in every language that a compiler speaks.
 */
export function problemsIn(message: string): Problem[] {
  return [...message.matchAll(/ClassyProblem<"([a-z-]+)", /g)].flatMap((match) => {
    const code = match[1]!;
    if (!Object.hasOwn(messages, code)) return [];
    const members = splitTokens(bracketed(message, match.index + match[0].length), ";");
    const values = members.flatMap(([name, , ...type]) =>
      name && type[0] ? [[name.text, describe(message, type)]] : [],
    );
    return [{ code: code as ErrorCode, values: Object.fromEntries(values) }];
  });
}

/** The tokens inside the bracket that opens at `offset`. */
function bracketed(text: string, offset: number): Token[] {
  const tokens: Token[] = [];
  let depth = 0;
  for (const token of tokenize(text, offset)) {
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
    ? text.replace(/^\[(.*)\]$/s, "$1")
    : text
        .replace(/["[\]]/g, "")
        .replaceAll(",", " and")
        .replaceAll("|", "or");
}
