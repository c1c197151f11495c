import { ISO_DATE } from "../../data/values/dates.ts";
import { enumerationShape } from "../../helpers/typeclasses/deriving/shapes.ts";
import type { Instance, TypeClassLink } from "../../helpers/typeclasses/format/links.ts";
import type {
  EnumerationShape,
  ObjectShape,
  SumShape,
  TupleShape,
} from "../../helpers/typeclasses/format/shapes.ts";
import { resolveTypes } from "../../helpers/typeclasses/resolving/summon.ts";
import { typeName } from "../../helpers/types/type-name.ts";
import type { SchemaType, Type } from "../../helpers/types/type.ts";
import { type Codec, typeServedBy, unwound } from "../json/codec.ts";
import { type Dialect, inDialect } from "../json/dialect.ts";
import { isAnyObject } from "../json/members.ts";
import { shapes } from "../json/shapes.ts";
import type { Direction, JsonSchema, JsonSchemaConverter, JsonSchemaOptions } from "../json/standard.ts";
import { classSchema, unionSchema } from "./choices.ts";
import { Definitions } from "./definitions.ts";
import { anyOf, markSchema, objectOf, type Writer } from "./writer.ts";

const TARGETS = new Map([
  ["draft-2020-12", "https://json-schema.org/draft/2020-12/schema"],
  ["draft-07", "http://json-schema.org/draft-07/schema#"],
]);

export function jsonSchema(
  link: TypeClassLink,
  root: object,
  dialect: Dialect,
  direction: Direction,
  options: JsonSchemaOptions,
): JsonSchema {
  const $schema = TARGETS.get(options?.target);
  if (!$schema) {
    throw new TypeError(`codec: the target must be "draft-2020-12" or "draft-07", but is ${options?.target}`);
  }
  const definitions = new Definitions(options.target === "draft-07" ? "definitions" : "$defs");
  const writer: Writer = {
    link,
    dialect,
    direction,
    options,
    definitions,
    ofInstance: (instance) => instanceSchema(writer, instance),
    ofType(type) {
      if (!type) return {};
      if (type.kind === "recursive")
        return definitions.refer(unwound(type), type.name, () => writer.ofType(unwound(type)));
      const found = resolveTypes(link, [type]);
      if (!found.instance) throw new TypeError(`codec: ${found.reason()}`);
      return writer.ofInstance(found.instance);
    },
  };
  return { $schema, ...definitions.document(writer.ofInstance(root)) };
}

function instanceSchema(writer: Writer, instance: object): JsonSchema {
  const shape = shapes.get(instance);
  if (!shape) return foreignSchema(writer, instance);
  const { type } = shape;
  if (type.kind === "class") return classSchema(writer, shape);
  if ("entries" in shape || type.kind === "literal") {
    const { entries } = (type.kind === "literal" ? enumerationShape(type) : shape) as EnumerationShape;
    return { enum: entries.map(({ value }) => inDialect(writer.dialect, (instance as Codec).encode, value)) };
  }
  if (type.kind === "union") return unionSchema(writer, shape as SumShape);
  if (type.kind === "variadic") return tupleSchema(writer, (shape as TupleShape).type);
  if (type.kind === "schema") return borrowedSchema(writer, type as SchemaType);
  if (type.kind !== "object") return builtInSchema(writer, type);
  const make = (): JsonSchema => objectSchema(writer, shape as ObjectShape);
  const isNamed = /^[\w$]+$/.test(type.name) && !isAnyObject(type);
  return writer.definitions[isNamed ? "refer" : "inline"](type, type.name, make);
}

/** Only its author knows what a hand-written instance reads. */
function foreignSchema(writer: Writer, instance: object): JsonSchema {
  const type = typeServedBy(instance);
  if (!type) return {};
  const via = (instance as Instance).__classy__?.via;
  return via?.instance.__classy__
    ? writer.ofInstance(via.instance)
    : givenSchema(writer, type.name || typeName(type));
}

function givenSchema({ options }: Writer, name: string): JsonSchema {
  const given = (options.libraryOptions?.schemas ?? {}) as Record<string, JsonSchema>;
  if (Object.hasOwn(given, name)) return given[name]!;
  throw new TypeError(
    `codec: the JSON Schema of ${name} cannot be derived. Give it in libraryOptions: { schemas: { ${JSON.stringify(name)}: … } }`,
  );
}

function builtInSchema(writer: Writer, { name, args, lineage }: Type): JsonSchema {
  const of = (index: number): JsonSchema => writer.ofType(args[index]);
  switch (
    lineage.find((each) => /^(Array|Set|Map|Date)$/.test(typeof each === "string" ? each : "")) ??
    name
  ) {
    case "number":
      return { anyOf: [{ type: "number" }, { enum: ["NaN", "Infinity", "-Infinity"] }] };
    case "bigint":
      return { type: "string", pattern: "^-?\\d+$" };
    case "undefined":
      return { type: "null" };
    case "Date":
      // Neither format has the years beyond 9999, which start with a sign.
      return {
        type: "string",
        pattern: ISO_DATE.source,
        anyOf: [{ format: "date-time" }, { format: "date" }, { pattern: "^[+-]" }],
      };
    case "Array":
    case "Set":
      return { type: "array", items: of(0) };
    case "Map":
      return { type: "array", items: arrayOf(writer, [of(0), of(1)], 2) };
    case "Record":
      return { type: "object", additionalProperties: of(1) };
    default:
      return { type: name };
  }
}

function tupleSchema(writer: Writer, { items, required, rest, last }: TupleShape["type"]): JsonSchema {
  // JSON Schema cannot count from the end, so what follows the rest may stand anywhere in it.
  const others = rest && anyOf([rest, ...last].map(writer.ofType));
  return arrayOf(writer, items.map(writer.ofType), required + last.length, others);
}

function arrayOf(
  { options }: Writer,
  first: JsonSchema[],
  minItems: number,
  others?: JsonSchema,
): JsonSchema {
  const [head, tail] =
    options.target === "draft-07" ? ["items", "additionalItems"] : ["prefixItems", "items"];
  if (first.length === 0) return { type: "array", minItems, items: others ?? false };
  return { type: "array", minItems, [head]: first, [tail]: others ?? false };
}

function objectSchema(writer: Writer, { type, properties, others }: ObjectShape): JsonSchema {
  const { index, name } = type;
  if (properties.length === 0 && !index)
    return name === "{}" ? { not: { type: "null" } } : anyOf([{ type: "object" }, { type: "array" }]);
  const entries = properties.map((property): [string, JsonSchema] => {
    const schema = writer.ofType(property.type);
    return [
      property.name,
      property.optional ? anyOf([schema, markSchema(writer, "undefined", { type: "null" })]) : schema,
    ];
  });
  const required = properties.filter(({ optional }) => !optional).map((property) => property.name);
  const rest =
    !index && writer.dialect.refusesUnknownKeys
      ? false
      : index
        ? writer.ofType(index.type)
        : writer.ofInstance(others);
  const schema = objectOf(entries, required, rest);
  if (index?.key.name !== "number") return schema;
  const numeric = { type: "string", pattern: "^(-?\\d+(\\.\\d+)?(e[+-]\\d+)?|NaN|-?Infinity)$" };
  return { ...schema, propertyNames: anyOf([numeric, ...entries.map(([key]) => ({ const: key }))]) };
}

/** That of a Standard Schema in a hole. Its references start from its own root, which is now inside ours. */
function borrowedSchema(writer: Writer, { name, value }: SchemaType): JsonSchema {
  const converter = (value["~standard"] as { jsonSchema?: JsonSchemaConverter }).jsonSchema;
  if (!converter) return givenSchema(writer, name);
  return writer.definitions.refer(value, name, (pointer) => {
    const text = JSON.stringify({
      ...converter[writer.direction]({ target: writer.options.target }),
      $schema: undefined,
    });
    return JSON.parse(text.split('"$ref":"#').join(`"$ref":"${pointer}`)) as JsonSchema;
  });
}
