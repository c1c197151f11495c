export type JsonValue = null | boolean | number | string | JsonValue[] | { [key: string]: JsonValue };

/** What an instance of `Json` has. */
export interface JsonMethods<T = unknown> {
  encode(value: T): JsonValue;
  decode(data: unknown): T;
}
