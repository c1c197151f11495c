import { failWithoutPlace } from "./diagnostics/error.ts";

export interface Options {
  /** Freeze the values that `struct` returns. Off by default. */
  readonly freeze?: boolean;
  /** Keep laws and their generators in the output. On by default. */
  readonly laws?: boolean;
  /**
   * Whether the output holds its helpers or imports them. The bundler plugins share by default. Elsewhere, only a
   * file that imports the prelude or `reflect` does.
   */
  readonly helpers?: "inline" | "shared";
}

export type ResolvedOptions = Options & Required<Omit<Options, "helpers">>;

const CHOICES: Record<string, readonly unknown[]> = {
  freeze: [true, false],
  laws: [true, false],
  helpers: ["inline", "shared"],
};

export function resolveOptions(given: object = {}): ResolvedOptions {
  const options = { freeze: false, laws: true };
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(CHOICES, name)) failWithoutPlace("unknown-option", { name });
    const choices = CHOICES[name]!;
    if (choices.includes(value)) Object.assign(options, { [name]: value });
    else if (value !== undefined) {
      failWithoutPlace("invalid-option", {
        name,
        choices: choices.map((each) => JSON.stringify(each)).join(" or "),
      });
    }
  }
  return options;
}
