// The tokens here are those of types, so `<` and `>` are brackets too.
import { bracketChange, type Token } from "./tokens.ts";

/** The index of the token that closes the bracket that comes first, or -1. It is 0 if no bracket comes first. */
export function closingIndex(tokens: readonly Token[]): number {
  let depth = 0;
  return tokens.findIndex((token) => (depth += bracketChange(token, true)) <= 0);
}

/** Whether the first token opens a bracket that the last one closes. */
export function isEnclosed(tokens: readonly Token[]): boolean {
  return tokens.length > 1 && closingIndex(tokens) === tokens.length - 1;
}

/** Whether the tokens are one `<…>`. */
export function isTypeArguments(tokens: readonly Token[]): boolean {
  return tokens[0]?.text === "<" && isEnclosed(tokens);
}

/** How many tokens the bracket that comes first takes in, itself included. 1 for any other token. */
export function groupLength(tokens: readonly Token[]): number {
  return closingIndex(tokens) + 1 || tokens.length;
}
