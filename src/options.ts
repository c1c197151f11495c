import { failWithoutPlace } from "./diagnostics/error.ts";

export interface Options {
  /** Freeze the values that `struct` returns. Off by default. */
  readonly freeze?: boolean;
  /** Keep laws and their generators in the output. On by default. */
  readonly laws?: boolean;
}

export type ResolvedOptions = Required<Options>;

export function resolveOptions(given: object = {}): ResolvedOptions {
  const options = { freeze: false, laws: true };
  for (const [name, value] of Object.entries(given)) {
    if (name !== "freeze" && name !== "laws") failWithoutPlace("unknown-option", { name });
    if (typeof value === "boolean") options[name] = value;
    else if (value !== undefined) failWithoutPlace("invalid-option", { name });
  }
  return options;
}
