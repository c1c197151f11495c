import { type ResolvedOptions, resolveOptions } from "../../src/compiler/options.ts";

/** All that a link holds. */
export interface Program {
  readonly source: string;
  readonly options: ResolvedOptions;
}

export const FILENAME = "main.ts";

export function withDefaultOptions(source: string): Program {
  return { source, options: resolveOptions() };
}
