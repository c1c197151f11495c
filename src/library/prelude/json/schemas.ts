import { alike } from "../../data/eq/alike.ts";
import type { SchemaType } from "../../helpers/types/type.ts";
import { type Codec, linkOf } from "./codec.ts";
import { abort, gather, JsonError, path, refuse } from "./error.ts";
import type { StandardResult } from "./standard.ts";

/** For a field whose type is a Standard Schema. It is given what a field of no known type would hold. */
export function schemaCodec<T>(typeClass: object, { name, value: schema }: SchemaType): Codec<T> {
  const untyped = linkOf(typeClass).byValue() as unknown as Codec;

  function validated(input: unknown): T {
    const result = schema["~standard"].validate(input) as StandardResult<T> | Promise<unknown>;
    if ("then" in result) {
      result.catch(() => {});
      abort(new TypeError(`Json: the schema ${name} is asynchronous, but encode and decode are not`));
    }
    if (!result.issues) return result.value;
    let faults: JsonError | undefined;
    for (const issue of result.issues) {
      const keys = Array.from(issue.path ?? [], (step) => (typeof step === "object" ? step.key : step));
      const steps = keys.map((key) => (typeof key === "number" ? key : String(key)));
      faults = gather(faults, new JsonError(issue.message, [...path, ...steps]));
    }
    throw faults ?? new JsonError(`the schema ${name} refuses it`, [...path]);
  }

  return {
    encode(value) {
      const again = validated(value);
      if (again !== value && !alike(value, again))
        refuse(`the schema ${name} would change the value on reading it`);
      return untyped.encode(value);
    },
    decode: (data) => validated(untyped.decode(data)),
  };
}
