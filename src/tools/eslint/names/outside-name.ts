import type { Range } from "../../../compiler/diagnostics/range.ts";

export interface Word {
  readonly name: string;
  readonly range: Range;
}

/** A name that template text takes from the file around it. */
export interface OutsideName extends Word {
  /** `typeof name` in a type counts as a `read`. */
  readonly role: "read" | "write" | "type";
  /** Whether it is also a key, as in `{ name }`. */
  readonly isShorthand?: boolean;
  /** The `b` and `c` of an operand `a.b.c`. */
  readonly properties?: readonly Word[];
}

export interface Names {
  readonly outside: readonly OutsideName[];
  /** What the text declares for itself, in any of its scopes. */
  readonly declared: readonly string[];
}
