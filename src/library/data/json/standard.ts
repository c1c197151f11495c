// The parts of Standard Schema 1 and Standard JSON Schema that we use, so that users need not install their types.

export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type StandardResult<T, Issue = StandardIssue> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

export type JsonSchema = Record<string, unknown>;

export interface JsonSchemaOptions {
  /** `"draft-2020-12"` or `"draft-07"`. */
  readonly target: string;
  /** `schemas` gives, by name, the JSON Schema of each type that has a hand-written instance. */
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

export type Side = "input" | "output";
export type JsonSchemaConverter = Readonly<Record<Side, (options: JsonSchemaOptions) => JsonSchema>>;

export type Validate<T> = (
  input: unknown,
) => StandardResult<T, { readonly message: string; readonly path: (string | number)[] }>;

export interface StandardProperties<Output, Input = unknown> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: Validate<Output>;
  /** `input` describes what `decode` reads, and `output` what `encode` writes. */
  readonly jsonSchema: JsonSchemaConverter;
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}
