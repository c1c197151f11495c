// The JSON Schemas of the types whose data picks one of several cases: classes and unions.
import type { Case, ProductShape, SumShape } from "../../helpers/typeclasses/format/shapes.ts";
import type { Type } from "../../helpers/types/type.ts";
import { unwound } from "../json/codec.ts";
import { linksOf } from "../json/families.ts";
import { inferredType } from "../json/fields.ts";
import { discriminants, formOf, isAnyObject, labelOf } from "../json/members.ts";
import { shapes } from "../json/shapes.ts";
import type { JsonSchema } from "../json/standard.ts";
import { isNothingCase, soleCase } from "../values/shapes.ts";
import { isProduct } from "./inspect.ts";
import { anyOf, markSchema, objectOf, type Writer } from "./writer.ts";

/** Data with no tag is of the very class that was asked for, so only that one may leave it out. */
export function classSchema(writer: Writer, shape: { type: Type }): JsonSchema {
  const { cases } = isProduct(shape) ? shape.subclasses : (shape as SumShape);
  const own = isProduct(shape) ? [productSchema(writer, shape)] : [];
  const others = cases.filter(({ name }) => own.length === 0 || name !== shape.type.name);
  const newer = fallbackSchemas(writer, shape.type);
  if (own[0] && others.length + newer.length === 0) return own[0];
  return writer.definitions.refer(
    isProduct(shape) ? shape.subclasses : shape,
    `${shape.type.name}${own[0] ? "Family" : ""}`,
    () => anyOf([...own, ...others.map((each) => relativeSchema(writer, each)), ...newer]),
  );
}

function relativeSchema(writer: Writer, { name, instance }: Case): JsonSchema {
  const shape = shapes.get(instance);
  if (shape && isProduct(shape)) return tagged(writer, productSchema(writer, shape));
  const schema = writer.ofInstance(instance);
  return anyOf([markSchema(writer, name, schema), tagged(writer, schema)]);
}

function tagged({ dialect: { tagKey } }: Writer, schema: JsonSchema): JsonSchema {
  return { allOf: [schema, objectOf([[tagKey, { type: "string" }]], [tagKey])] };
}

function fallbackSchemas({ direction, dialect: { tagKey } }: Writer, type: Type): JsonSchema[] {
  const links = linksOf(type);
  // Below the class that has the hook, what it returns is seldom of the class that was asked for.
  if (direction === "output" || !links[0]!.fallback) return [];
  const known = new Set(links.flatMap(({ family }) => Object.getOwnPropertyNames(family)));
  return [objectOf([[tagKey, { type: "string", not: { enum: Array.from(known) } }]], [tagKey])];
}

function productSchema(writer: Writer, shape: ProductShape): JsonSchema {
  const { link, dialect, direction, definitions } = writer;
  return definitions.refer(shape, shape.name, () => {
    dialect.inspect!(shape);
    const isInput = direction === "input";
    const { was = [], renamed = {} } = isInput ? linksOf(shape.type)[0]! : {};
    const properties: [string, JsonSchema][] = [[dialect.tagKey, { enum: [shape.name, ...was] }]];
    const required = isInput ? [] : [dialect.tagKey];
    const eitherName: JsonSchema[] = [];
    for (const field of shape.fields) {
      const schema = writer.ofType(inferredType(link, field) ?? field.type);
      const names = [field.name, ...(Object.hasOwn(renamed, field.name) ? renamed[field.name]! : [])];
      for (const name of names) properties.push([name, schema]);
      if (isInput && !field.required) continue;
      if (names.length === 1) required.push(field.name);
      else eitherName.push({ anyOf: names.map((name) => objectOf([[name, {}]], [name])) });
    }
    const schema = objectOf(properties, required, dialect.refusesUnknownKeys ? false : {});
    return eitherName.length > 0 ? { ...schema, allOf: eitherName } : schema;
  });
}

export function unionSchema(writer: Writer, shape: SumShape): JsonSchema {
  const sole = soleCase(shape);
  return anyOf(
    shape.cases.flatMap((member) => {
      const { type } = member;
      const schema = type.kind === "recursive" ? writer.ofType(type) : writer.ofInstance(member.instance);
      const isDerivedClass = type.kind === "class" && shapes.has(member.instance);
      const plain = isDerivedClass && member !== sole ? tagged(writer, schema) : schema;
      const isMarked = isDerivedClass ? false : mayBeMarked(member, shape.cases, sole);
      return isMarked ? [plain, markSchema(writer, labelOf(member, shape.cases), schema)] : [plain];
    }),
  );
}

/** Whether `encode` ever marks a value of this member. */
function mayBeMarked(member: Case, cases: Case[], sole: Case | undefined): boolean {
  const { kind, name, lineage, value } = unwound(member.type);
  if (isNothingCase(member)) return name === "undefined" && cases.some((each) => each.name === "null");
  if (!shapes.has(member.instance) || kind === "schema" || isAnyObject(member.type)) return true;
  if (kind === "union") return unwound(member.type).args.some((each) => each.kind !== "literal");
  if (member === sole) return false;
  if (kind === "literal") return typeof value === "bigint";
  if (/^(number|bigint|Date|Set|Map)$/.test(kind === "builtin" ? (lineage[0] as string) : "")) return true;
  const form = formOf(member.type);
  const isRival = ({ type }: Case): boolean =>
    /schema|recursive|predicate/.test(type.kind) ||
    isAnyObject(type) ||
    (type.kind === "class" ? form === "object" : formOf(type) === form && !areDisjoint(type, member.type));
  return form !== undefined && cases.some((other) => other !== member && isRival(other));
}

function areDisjoint(a: Type, b: Type): boolean {
  return discriminants(a).some(({ name, type }) =>
    discriminants(b).some((other) => other.name === name && other.type.value !== type.value),
  );
}
