import type { SourceCode } from "eslint";
import type { Definition } from "./view.ts";

/** How the language read one file. */
export interface Reading {
  readonly sourceCode: SourceCode;
  /** The templates whose members are in the tree. */
  readonly definitions: readonly Definition[];
  /** The first of the templates that should be there and are not, and why. */
  readonly refusal?: { readonly definition: Definition; readonly reason: string };
}

/** ESLint gives a language, a processor and a rule no way to talk, but it lints one file at a time. */
export const current: { isProcessed: boolean; reading?: Reading } = { isProcessed: false };
