import { diagnose, type ErrorCode } from "./diagnostics/error.ts";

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
    if (name !== "freeze" && name !== "laws") refuse("unknown-option", name);
    if (typeof value === "boolean") options[name] = value;
    else if (value !== undefined) refuse("invalid-option", name);
  }
  return options;
}

/** An option has no place in the file, so its error has no code frame. */
function refuse(code: ErrorCode, name: string): never {
  const { message, hint } = diagnose(code, { start: 0, end: 0 }, { name });
  throw new TypeError(`error[${code}]: ${message}\nhint: ${hint}`);
}
