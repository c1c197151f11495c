import type { StandardProperties } from "../json/standard.ts";
import type { JsonValue } from "../json/value.ts";
import { type Codec, partsOfCodec, validator } from "./codec.ts";

export interface Encoder<T, Data = JsonValue> {
  readonly "~standard": StandardProperties<Data, T>;
}

/** A Standard Schema from a value to its data, for what a procedure gives. */
export function encoder<T, Data>(codec: Codec<T, Data>): Encoder<T, unknown extends Data ? JsonValue : Data> {
  const parts = partsOfCodec("encoder", codec);
  const { version, vendor, jsonSchema } = codec["~standard"];
  const validate = validator<never>(parts, (value, depth) => parts.root().encode(value, depth));
  // No JSON Schema can describe a Date or a Set, so the data stands for the value too.
  return {
    "~standard": {
      version,
      vendor,
      validate,
      jsonSchema: { input: jsonSchema.output, output: jsonSchema.output },
    },
  };
}
