import type { Type } from "../../helpers/types/type.ts";
import { abort, guarded } from "../json/borders.ts";
import { call, inCall } from "../json/call.ts";
import { isFault } from "../json/fault.ts";
import type { Convert } from "../json/format.ts";
import { throwing } from "../json/plain.ts";
import { instancePlan, planner } from "../json/plans.ts";
import { issuesOf } from "../json/problems.ts";
import type { StandardProperties, Validate } from "../json/standard.ts";
import type { JsonMethods, JsonValue } from "../json/value.ts";
import type { DataOf } from "./data-type.ts";
import type { CodecOptions, CodecParts } from "./format.ts";
import { checkReachable } from "./inspect.ts";
import { jsonSchema } from "./json-schema.ts";
import { dialectOf } from "./options.ts";

/** A Standard Schema and a Standard JSON Schema. Its functions work detached. */
export interface Codec<T, Data = unknown> {
  encode(value: T): JsonValue & Data;
  decode(data: unknown): T;
  readonly "~standard": StandardProperties<T, Data>;
}

const partsByDecode = new WeakMap<object, CodecParts>();

/** Makes a `Json` instance usable wherever a schema is. Throws if it would let a field pass unchecked. */
export function codec<T, const Options extends CodecOptions = Record<never, never>>(
  instance: JsonMethods<T>,
  options?: Options & Record<Exclude<keyof Options, keyof CodecOptions>, never>,
): Codec<T, DataOf<T, Options>> {
  const details = (instance as { __classy__?: { link?: { name: string }; types: Type[] } } | undefined)
    ?.__classy__;
  if (details?.link?.name !== "Json" || !instance.decode)
    abort("codec takes an instance of Json, as in codec(summon(Json)`Order`)");
  const dialect = dialectOf(options ?? {});
  const root = planner(() => instancePlan(instance, details.types[0]!));
  inCall(dialect, 1, () => checkReachable(root()), undefined);
  return codecOf({ options: { ...options }, dialect, root });
}

export function codecOf<T, Data>(parts: CodecParts): Codec<T, Data> {
  const { dialect, root, read } = parts;
  const convert: Convert = (input, depth) =>
    read ? read(root(), input, depth) : root().decode(input, depth);
  const [encode, decode] = [
    throwing<never>((value, depth) => root().encode(value, depth)),
    throwing<T>(convert),
  ];
  const made: Codec<T, Data> = {
    encode: (value) => inCall(dialect, 1, encode, value),
    decode: (data) => inCall(dialect, 1, decode, data),
    "~standard": {
      version: 1,
      vendor: "classy.macro",
      validate: validator(parts, convert),
      jsonSchema: {
        input: (settings) => jsonSchema(parts, "input", settings),
        output: (settings) => jsonSchema(parts, "output", settings),
      },
    },
  };
  partsByDecode.set(made.decode, parts);
  return made;
}

export function partsOfCodec(caller: string, given: { decode: object }): CodecParts {
  return (
    partsByDecode.get(given?.decode) ??
    abort(`${caller} takes a codec, as in ${caller}(codec(summon(Json)\`Order\`))`)
  );
}

export function validator<T>(
  { dialect, options: { maxIssues = 1000 } }: CodecParts,
  convert: Convert,
): Validate<T> {
  const run: Validate<T> = (input) => {
    const result = guarded(convert, input, call.depth);
    if (!isFault(result)) return { value: result as T };
    // One more than the most is looked for, to know whether any is left out.
    const issues = issuesOf(result, maxIssues + 1).map(({ message, path }) => ({ message, path }));
    if (issues.splice(maxIssues)[0])
      issues[maxIssues - 1]!.message += ` (there are more issues: maxIssues is ${maxIssues})`;
    return { issues };
  };
  return (input) => inCall(dialect, maxIssues + 1, run, input);
}
