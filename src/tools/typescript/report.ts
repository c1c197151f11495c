import type { ErrorCode, MessageValues } from "../../compiler/diagnostics/error.ts";
import type { Range } from "../../compiler/diagnostics/range.ts";
import type { TypedFile } from "./typed-file.ts";

/** A diagnostic of any version of TypeScript, or one of ours in the same form. */
export interface Report {
  readonly file?: string;
  readonly range: Range;
  readonly severity: "error" | "warning" | "suggestion" | "message";
  readonly code: number;
  /** What a content mapper puts before its codes, in the place of "TS". */
  readonly prefix?: string;
  readonly text: string;
  readonly related?: readonly Report[];
  /** Set for one of ours that the compiler has found. */
  readonly problem?: { readonly code: ErrorCode; readonly values: MessageValues };
}

export type TypedFiles = (file: string) => TypedFile | undefined;

/** A report on no file, such as one on the command line. */
export function placeless(severity: Report["severity"], code: number, text: string): Report {
  return { range: { start: 0, end: 0 }, severity, code, text };
}
