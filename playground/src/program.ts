import type { ResolvedOptions } from "../../src/compiler/options.ts";

/** All that a link holds. */
export interface Program {
  readonly source: string;
  readonly options: ResolvedOptions;
}

export const FILENAME = "main.ts";
