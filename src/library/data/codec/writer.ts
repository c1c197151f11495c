import type { Type } from "../../helpers/types/type.ts";
import { call } from "../json/call.ts";
import type { Plan } from "../json/format.ts";
import type { JsonSchema, JsonSchemaOptions } from "../json/standard.ts";
import type { Definitions } from "./definitions.ts";
import type { CodecOptions } from "./format.ts";

/** The state of writing one JSON Schema. */
export interface Writer {
  isInput: boolean;
  options: CodecOptions;
  settings: JsonSchemaOptions;
  definitions: Definitions;
  ofPlan: (plan: Plan) => JsonSchema;
  /** No type means any data. */
  ofType: (type: Type | undefined) => JsonSchema;
}

export const NULL: JsonSchema = { type: "null" };

export function anyOf(choices: JsonSchema[]): JsonSchema {
  const flat = choices.flatMap((each): JsonSchema[] =>
    each.anyOf && Object.keys(each).length === 1 ? (each.anyOf as JsonSchema[]) : [each],
  );
  const isEnum = (each: JsonSchema): boolean => "enum" in each && Object.keys(each).length === 1;
  const values = Array.from(new Set(flat.filter(isEnum).flatMap((each) => each.enum)));
  const all = [...flat.filter((each) => !isEnum(each)), ...(values.length > 0 ? [{ enum: values }] : [])];
  return all.length > 1 ? { anyOf: all } : (all[0] ?? { not: {} });
}

export function objectOf(
  properties: [string, JsonSchema][],
  required: string[],
  others: JsonSchema | false = {},
): JsonSchema {
  return {
    type: "object",
    properties: Object.fromEntries(properties),
    ...(required.length > 0 && { required }),
    ...((others === false || Object.keys(others).length > 0) && { additionalProperties: others }),
  };
}

export function markSchema(name: string, value: JsonSchema): JsonSchema {
  const { markKey } = call.dialect;
  return objectOf(
    [
      [markKey, { const: name }],
      ["value", value],
    ],
    [markKey, "value"],
  );
}
