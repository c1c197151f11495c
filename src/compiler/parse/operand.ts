import type { Range } from "../diagnostics/range.ts";
import type { Hole } from "../module/sites.ts";
import { holeAt, type Template } from "./template.ts";
import type { Token } from "./tokens.ts";

/** A value named in a clause: `Animal`, `zoo.Animal` or a hole. */
export interface Operand {
  readonly range: Range;
  /** The name that it starts with. For a hole, set when that is just a name. */
  readonly root?: string;
  readonly rootRange: Range;
  readonly isDotted: boolean;
  readonly hole?: Hole;
}

/** Words that cannot name a variable in a module. */
export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends
  false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

function isName(template: Template, token: Token | undefined): token is Token {
  if (token?.kind !== "word" || token.text.includes(template.module.prefix)) return false;
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(token.text);
}

/** Reads the operand that the tokens start with, and returns it with the tokens that are left. */
export function readOperand(template: Template, tokens: readonly Token[]): [Operand, Token[]] | undefined {
  const first = tokens[0];
  if (!first) return undefined;
  const hole = holeAt(template, first);
  if (!hole && (RESERVED_WORDS.has(first.text) || !isName(template, first))) return undefined;
  let length = 1;
  while (tokens[length]?.text === "." && isName(template, tokens[length + 1])) length += 2;
  const range = { start: first.start, end: tokens[length - 1]!.end };
  const root = hole ? hole.name : first.text;
  return [{ range, root, rootRange: first, isDotted: length > 1, hole }, tokens.slice(length)];
}
