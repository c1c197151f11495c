import messages from "../../generated/messages.json" with { type: "json" };
import type { Range } from "./range.ts";

export type ErrorCode = keyof typeof messages;

/** What to put in place of each `{name}` in a message and its hint. */
export type MessageValues = Readonly<Record<string, string>>;

export interface Diagnostic {
  readonly code: ErrorCode;
  readonly message: string;
  readonly hint: string;
  /** A place in the user's file. */
  readonly range: Range;
}

export class CompileError extends Error {
  override readonly name = "CompileError";
  readonly diagnostic: Diagnostic;
  /** What its message was filled with. */
  readonly values: MessageValues;

  constructor(diagnostic: Diagnostic, message: string = diagnostic.message, values: MessageValues = {}) {
    super(message);
    this.diagnostic = diagnostic;
    this.values = values;
  }
}

export function diagnose(code: ErrorCode, range: Range, values: MessageValues = {}): Diagnostic {
  // A value is missing when TypeScript has cut a long type short. `${Dog}` in a hint is a hole, and stays.
  const fill = (text: string): string =>
    text.replace(/\{(\w+)\}/g, (whole, name: string, at: number) =>
      Object.hasOwn(values, name) ? values[name]! : text[at - 1] === "$" ? whole : "…",
    );
  const { message, hint } = messages[code];
  return { code, message: fill(message), hint: fill(hint), range: { start: range.start, end: range.end } };
}

export function fail(code: ErrorCode, range: Range, values: MessageValues = {}): never {
  const diagnostic = diagnose(code, range, values);
  throw new CompileError(diagnostic, diagnostic.message, values);
}

/** For a mistake in the set-up, which has no place in the file to show. */
export function failWithoutPlace(code: ErrorCode, values: MessageValues = {}): never {
  const { message, hint } = diagnose(code, { start: 0, end: 0 }, values);
  throw new TypeError(`error[${code}]: ${message}\nhint: ${hint}`);
}
