import { entriesOf, isEnumeration } from "../../helpers/types/kinds.ts";
import { typeName } from "../../helpers/types/type-name.ts";
import type { SchemaType, Type, VariadicType } from "../../helpers/types/type.ts";
import { abort } from "../json/borders.ts";
import { inCall } from "../json/call.ts";
import type { ObjectPlan, Plan, UnionPlan } from "../json/format.ts";
import { isAnyObject, unwound } from "../json/members.ts";
import { instancePlan, planFor } from "../json/plans.ts";
import type { JsonSchema, JsonSchemaConverter, JsonSchemaOptions, Side } from "../json/standard.ts";
import type { Fields } from "../values/kinds.ts";
import { classSchema, isRequired, unionSchema } from "./choices.ts";
import { dateSchema } from "./date-schema.ts";
import { Definitions } from "./definitions.ts";
import type { CodecParts, ConvertedPlan } from "./format.ts";
import { isClassPlan } from "./inspect.ts";
import { anyOf, markSchema, NULL, objectOf, type Writer } from "./writer.ts";

const TARGETS = new Map([
  ["draft-2020-12", "https://json-schema.org/draft/2020-12/schema"],
  ["draft-07", "http://json-schema.org/draft-07/schema#"],
]);

export function jsonSchema(
  { dialect, root, options }: CodecParts,
  side: Side,
  settings: JsonSchemaOptions,
): JsonSchema {
  const $schema = TARGETS.get(settings?.target);
  if (!$schema) abort(`codec: the target must be "draft-2020-12" or "draft-07", but is ${settings?.target}`);
  const definitions = new Definitions(settings.target === "draft-07" ? "definitions" : "$defs");
  const writer: Writer = {
    isInput: side === "input",
    options,
    settings,
    definitions,
    ofPlan: (plan) => planSchema(writer, plan),
    ofType: (type) => planSchema(writer, planFor(type)),
  };
  return inCall(dialect, 1, () => ({ $schema, ...definitions.document(writer.ofPlan(root())) }), undefined);
}

function planSchema(writer: Writer, plan: Plan): JsonSchema {
  const { type } = plan;
  const { kind, name } = type;
  const { definitions } = writer;
  if ("conversion" in plan) {
    const { name, jsonSchema, allowsNull } = (plan as ConvertedPlan).conversion;
    return anyOf([jsonSchema ?? givenSchema(writer, name), ...(allowsNull ? [NULL] : [])]);
  }
  if (plan.instance) {
    const target = viaTarget(plan);
    return target ? writer.ofPlan(target) : givenSchema(writer, name || typeName(type));
  }
  if (isAnyObject(type))
    return name === "{}" ? { not: NULL } : anyOf([{ type: "object" }, { type: "array" }]);
  if (plan.isUntyped) return {};
  // A field's plan may be a copy.
  if (isClassPlan(plan)) return classSchema(writer, plan.caseOf(name) as typeof plan);
  if ("members" in plan) return unionSchema(writer, plan as UnionPlan);
  if (kind !== "builtin" && isEnumeration(type))
    return { enum: entriesOf(type).map(({ value }) => plan.encode(value, 0)) };
  if (kind === "recursive") return definitions.refer(unwound(type), name, () => writer.ofType(unwound(type)));
  if (kind === "tuple" || kind === "variadic") return tupleSchema(writer, type);
  if (kind === "schema") return borrowedSchema(writer, plan);
  if (kind !== "object") return builtInSchema(writer, type);
  const isNamed = /^[\w$]+$/.test(name) && name !== "Record";
  return definitions[isNamed ? "refer" : "inline"](type, name, () =>
    objectSchema(writer, plan as ObjectPlan),
  );
}

/** For `deriving Json via T`, the plan of `T`. For an instance that narrows another, that one's. */
export function viaTarget({ instance }: Plan): Plan | undefined {
  type Linked = { __classy__?: { types: Type[]; via?: { instance: Linked }; wider?: Linked } };
  const { via, wider } = (instance as Linked).__classy__ ?? {};
  const target = via?.instance ?? wider;
  return target?.__classy__ && instancePlan(target, target.__classy__.types[0]!);
}

/** Only its author knows what a hand-written instance reads. */
function givenSchema({ settings }: Writer, name: string, make?: () => JsonSchema): JsonSchema {
  const given = (settings.libraryOptions?.schemas ?? {}) as Record<string, JsonSchema>;
  if (Object.hasOwn(given, name)) return given[name]!;
  let reason = "";
  try {
    if (make) return make();
  } catch (error) {
    reason = ` (${(error as Error).message})`;
  }
  return abort(
    `codec: the JSON Schema of ${name} cannot be derived${reason}. Give it in libraryOptions: { schemas: { ${JSON.stringify(name)}: … } }`,
  );
}

function builtInSchema(writer: Writer, { name, args }: Type): JsonSchema {
  const of = (index: number): JsonSchema => writer.ofType(args[index]);
  switch (name) {
    case "number":
      return anyOf([
        { type: name },
        { enum: writer.options.numbers === "finite" ? [] : ["NaN", "Infinity", "-Infinity"] },
      ]);
    case "bigint":
      return { type: "string", pattern: "^-?\\d+$" };
    case "undefined":
      return NULL;
    case "Date":
      return dateSchema(writer);
    case "Array":
    case "Set":
      return { type: "array", items: of(0) };
    case "Map":
      return { type: "array", items: arrayOf(writer, [of(0), of(1)], 2) };
    default:
      return { type: name };
  }
}

function tupleSchema(writer: Writer, type: Type): JsonSchema {
  const { items = type.args, required = items.length, rest, last = [] } = type as Partial<VariadicType>;
  // JSON Schema cannot count from the end, so what follows the rest may stand anywhere in it.
  const others = rest && anyOf([rest, ...last].map(writer.ofType));
  return arrayOf(writer, items.map(writer.ofType), required + last.length, others);
}

function arrayOf(
  { settings }: Writer,
  first: JsonSchema[],
  minItems: number,
  others?: JsonSchema,
): JsonSchema {
  const [head, tail] =
    settings.target === "draft-07" ? ["items", "additionalItems"] : ["prefixItems", "items"];
  if (first.length === 0) return { type: "array", minItems, items: others ?? false };
  return { type: "array", minItems, [head]: first, [tail]: others ?? false };
}

function objectSchema(writer: Writer, { type: { properties, index }, others }: ObjectPlan): JsonSchema {
  const { isInput, options } = writer;
  const required: string[] = [];
  const entries = properties.map(({ name, type, optional }): [string, JsonSchema] => {
    const schema = writer.ofType(type);
    if (!optional && isRequired(planFor(type))) required.push(name);
    if (!optional) return [name, schema];
    return [
      name,
      anyOf([
        schema,
        ...(options.empty !== "omit" ? [markSchema("undefined", NULL)] : isInput ? [NULL] : []),
      ]),
    ];
  });
  const rest = index || options.unknownKeys !== "refuse" ? writer.ofPlan(others) : false;
  if (!entries[0] && index?.key.name !== "number") return { type: "object", additionalProperties: rest };
  const schema = objectOf(entries, required, rest);
  if (index?.key.name !== "number") return schema;
  const numeric = { type: "string", pattern: "^(-?\\d+(\\.\\d+)?(e[+-]\\d+)?|NaN|-?Infinity)$" };
  return { ...schema, propertyNames: anyOf([numeric, ...entries.map(([key]) => ({ const: key }))]) };
}

/** That of a Standard Schema in a hole. Its references start from its own root, which is now inside ours. */
function borrowedSchema(writer: Writer, plan: Plan): JsonSchema {
  const { name, value } = plan.type as SchemaType;
  const converter = (value["~standard"] as { jsonSchema?: JsonSchemaConverter }).jsonSchema;
  const nothing = markSchema("undefined", NULL);
  // `undefined` is written as a mark, wherever the schema allows it.
  const withMarks = (_: string, part: Fields): unknown => {
    if (writer.isInput || part?.type !== "object" || !part.properties) return part;
    const properties = Object.entries(part.properties).map(([key, own]) => [
      key,
      (part.required as string[] | undefined)?.includes(key) ? own : { anyOf: [own, nothing] },
    ]);
    return { ...part, properties: Object.fromEntries(properties) as Fields };
  };
  const borrow = (pointer: string) => (): JsonSchema => {
    const schema = {
      ...converter![writer.isInput ? "input" : "output"](writer.settings),
      $schema: undefined,
    };
    return JSON.parse(
      JSON.stringify(schema).split('"$ref":"#').join(`"$ref":"${pointer}`),
      withMarks,
    ) as JsonSchema;
  };
  const schema = writer.definitions.refer(value, name, (pointer) =>
    givenSchema(writer, name, converter && borrow(pointer)),
  );
  return isRequired(plan) ? schema : anyOf([schema, nothing]);
}
