import { checkReachable, inspector } from "./codec/inspect.ts";
import { jsonSchema } from "./codec/json-schema.ts";
import { validator } from "./codec/validate.ts";
import { Json } from "./json.ts";
import { type Codec as Methods, decodeWith, linkOf } from "./json/codec.ts";
import { type Dialect, inDialect, PLAIN } from "./json/dialect.ts";
import type { StandardProperties } from "./json/standard.ts";
import type { JsonValue } from "./json/value.ts";

export interface CodecOptions {
  /** The key that holds the tag in the data. With any but `"__struct__"`, no other key of ours starts with `_`. */
  tagKey?: string | undefined;
  /** What becomes of a key that is no field. */
  unknownKeys?: "drop" | "refuse" | undefined;
}

/** A Standard Schema and a Standard JSON Schema. Its functions work detached. */
export interface Codec<T> {
  encode(value: T): JsonValue;
  decode(data: unknown): T;
  readonly "~standard": StandardProperties<T>;
}

/** Makes a `Json` instance usable wherever a schema is. Throws if it would let a field pass unchecked. */
export function codec<T>(instance: Methods<T>, options: CodecOptions = {}): Codec<T> {
  const link = linkOf(Json);
  if ((instance as { __classy__?: { link?: unknown } } | undefined)?.__classy__?.link !== link) {
    throw new TypeError("codec takes an instance of Json, as in codec(summon(Json)`Order`)");
  }
  const keys = dialectOf(options);
  const dialect = { ...keys, inspect: inspector(link, keys) };
  checkReachable(link, instance, dialect.inspect);
  const decode = (data: unknown): T => decodeWith(instance, data);
  return {
    encode: (value) => inDialect(dialect, instance.encode, value),
    decode: (data) => inDialect(dialect, decode, data),
    "~standard": {
      version: 1,
      vendor: "classy.macro",
      validate: validator(dialect, decode),
      jsonSchema: {
        input: (settings) => jsonSchema(link, instance, dialect, "input", settings),
        output: (settings) => jsonSchema(link, instance, dialect, "output", settings),
      },
    },
  };
}

function dialectOf({ tagKey = PLAIN.tagKey, unknownKeys = "drop", ...others }: CodecOptions): Dialect {
  const [stray] = Object.keys(others);
  if (stray !== undefined) throw new TypeError(`codec has no option ${stray}. It has tagKey and unknownKeys`);
  if (unknownKeys !== "drop" && unknownKeys !== "refuse") {
    throw new TypeError(`codec: unknownKeys must be "drop" or "refuse", but is ${String(unknownKeys)}`);
  }
  const markKey = tagKey === PLAIN.tagKey ? PLAIN.markKey : "classyType";
  if (
    typeof tagKey !== "string" ||
    ["", PLAIN.markKey, markKey].includes(tagKey) ||
    tagKey === "value" ||
    tagKey in {}
  ) {
    throw new TypeError(`codec: tagKey cannot be ${JSON.stringify(tagKey)}. Choose a key such as "type"`);
  }
  return { tagKey, markKey, refusesUnknownKeys: unknownKeys === "refuse" };
}
