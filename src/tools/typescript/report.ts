import type { ErrorCode, MessageValues } from "../../compiler/diagnostics/error.ts";
import type { Range } from "../../compiler/diagnostics/range.ts";
import type { TypedFile } from "./typed-file.ts";

/** A diagnostic of any version of TypeScript, or one of ours in the same form. */
export interface Report {
  readonly file?: string;
  readonly range: Range;
  readonly severity: "error" | "warning" | "suggestion" | "message";
  readonly code: number;
  readonly text: string;
  readonly related?: readonly Report[];
  /** Set for one of ours that the compiler has found. */
  readonly problem?: { readonly code: ErrorCode; readonly values: MessageValues };
}

export type TypedFiles = (file: string) => TypedFile | undefined;
