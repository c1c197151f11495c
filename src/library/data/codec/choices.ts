// The JSON Schemas of the types whose data picks one of several cases: classes and unions.
import { isNothingType } from "../../helpers/types/kinds.ts";
import type { Type } from "../../helpers/types/type.ts";
import { call } from "../json/call.ts";
import { casesOf, linkOf, linksOf } from "../json/families.ts";
import { isFault } from "../json/fault.ts";
import { missing } from "../json/fields.ts";
import type { Member, ObjectPlan, Plan, UnionPlan } from "../json/format.ts";
import { discriminants, formOf, isAnyObject } from "../json/members.ts";
import type { JsonSchema } from "../json/standard.ts";
import type { WiredPlan } from "./format.ts";
import { isClassPlan, needsTag } from "./inspect.ts";
import { isOptional } from "./options.ts";
import { anyOf, markSchema, NULL, objectOf, type Writer } from "./writer.ts";

/** Data with no tag is of the very class that was asked for, so only that one may leave it out. */
export function classSchema(writer: Writer, plan: WiredPlan, isTagged?: boolean): JsonSchema {
  const { abstract, fallback } = linkOf(plan.type);
  const others = casesOf(plan).filter(({ type }) => type.name !== plan.type.name);
  // Below the class that has the hook, what it returns is seldom of the class that was asked for.
  const newer = writer.isInput && fallback ? [fallbackSchema(plan)] : [];
  if (!abstract && !others[0] && !newer[0]) return productSchema(writer, plan, isTagged);
  return writer.definitions.refer(
    isTagged && !abstract ? plan.read : plan.caseOf,
    plan.type.name + (abstract ? "" : "Family"),
    () =>
      anyOf([
        ...(abstract ? [] : [productSchema(writer, plan, isTagged)]),
        ...others.map((each) =>
          isClassPlan(each) ? productSchema(writer, each, true) : relativeSchema(writer, each),
        ),
        ...newer,
      ]),
  );
}

/** A class with an instance of its own is told by a mark, unless that writes the tag. */
function relativeSchema(writer: Writer, plan: Plan): JsonSchema {
  const { tagKey } = call.dialect;
  const { name } = plan.type;
  const schema = writer.ofPlan(plan);
  const tagged = { allOf: [schema, objectOf([[tagKey, { type: "string" }]], [tagKey])] };
  return anyOf([markSchema(name, schema), tagged]);
}

function fallbackSchema(plan: WiredPlan): JsonSchema {
  const tags = linksOf(plan.type).flatMap(({ family }) => Object.getOwnPropertyNames(family));
  const known = Array.from(
    new Set([...tags, ...casesOf(plan).flatMap((each) => (isClassPlan(each) ? each.tag : []))]),
  );
  const types = Array.from(new Set(known.map((tag) => typeof tag)), (type) => ({ type }));
  return objectOf([[plan.tagKey, { ...anyOf(types), not: { enum: known } }]], [plan.tagKey]);
}

/** One object with no `allOf` of objects, since the AI SDK closes each of those to the keys of the others. */
function productSchema(writer: Writer, plan: WiredPlan, isTagged?: boolean): JsonSchema {
  const { isInput, options, definitions } = writer;
  const fields = plan.fields();
  const { type, tagKey, tag, rest, extra = [], ignored = [] } = plan;
  const isOmitting = options.empty === "omit";
  isTagged ||= !isInput && options.tags !== "needed";
  return definitions.refer(isTagged ? plan.fields : plan, type.name, () => {
    const tags = [tag, ...((isInput && linkOf(type).was) || [])];
    const properties: [string, JsonSchema][] =
      (isInput || isTagged) && !plan.hasNoTag ? [[tagKey, { enum: tags }]] : [];
    const required = isTagged ? [tagKey] : [];
    const eitherName: JsonSchema[] = [];
    for (const field of fields) {
      if (field === rest) continue;
      const keys = isInput ? field.keys : [field.keys[0]!];
      const isNeeded = isInput
        ? field.required && isRequired(field.plan)
        : !(isOmitting && isOptional(plan, field));
      const schema = writer.ofPlan(field.plan);
      for (const key of keys)
        properties.push([key, isInput && isOmitting && !isNeeded ? anyOf([schema, NULL]) : schema]);
      if (!isNeeded) continue;
      if (keys[1])
        eitherName.push({ anyOf: keys.map((key) => ({ properties: { [key]: {} }, required: [key] })) });
      else required.push(keys[0]!);
    }
    for (const key of isInput && rest ? [...extra, ...ignored] : extra) properties.push([key, {}]);
    const others = rest
      ? writer.ofPlan((rest.plan as ObjectPlan).others)
      : options.unknownKeys !== "refuse" && {};
    const schema = objectOf(properties, required, others);
    return eitherName[0] ? { ...schema, allOf: eitherName } : schema;
  });
}

/** A schema in a hole may take a missing key. */
export function isRequired(plan: Plan): boolean {
  return isFault(missing(plan, "", 0));
}

export function unionSchema(writer: Writer, union: UnionPlan): JsonSchema {
  const { addTag } = call.dialect;
  return anyOf(
    union.members.flatMap<JsonSchema>((member) => {
      const { type, plan, label } = member;
      const isAlone = member === union.sole;
      if (isClassPlan(plan)) return classSchema(writer, plan, needsTag(union, plan));
      if (type.kind === "class" && plan.instance && !isAlone && !addTag) return relativeSchema(writer, plan);
      const schema = writer.ofPlan(plan);
      const marked = mayBeMarked(member, union) ? [markSchema(label, schema)] : [];
      if (isAlone) return [schema, ...marked];
      // Beside another member, nothing but a mark tells `NaN` from a string, or what an instance has written.
      if (plan.scalar === "number")
        return [{ type: "number" }, ...(writer.options.numbers === "finite" ? [] : marked)];
      return type.kind === "native" && plan.instance && !addTag ? marked : [schema, ...marked];
    }),
  );
}

/** Whether `encode` ever marks a value of this member. */
function mayBeMarked(member: Member, { members, sole }: UnionPlan): boolean {
  const { type, plan } = member;
  const { kind, name, value } = type;
  if (isNothingType(type)) return name === "undefined" && members.some((each) => each.label === "null");
  if (plan.instance || plan.isUntyped || kind === "schema") return true;
  if (kind === "union") return type.args.some((each) => each.kind !== "literal");
  if (member === sole) return false;
  if (kind === "literal") return typeof value === "bigint";
  if (plan.scalar === "number") return true;
  if (!call.dialect.addTag && kind === "builtin" && ["bigint", "Date", "Set", "Map"].includes(name))
    return true;
  const form = formOf(type);
  const isRival = (other: Type): boolean =>
    ["schema", "union", "predicate"].includes(other.kind) ||
    isAnyObject(other) ||
    (other.kind === "class"
      ? form === "Record"
      : (formOf(other) ?? other.lineage[0]) === form && !areDisjoint(other, type));
  return form !== undefined && members.some((other) => other !== member && isRival(other.type));
}

function areDisjoint(a: Type, b: Type): boolean {
  const others = discriminants(b);
  return Array.from(discriminants(a)).some(([key, values]) =>
    others.get(key)?.every((value) => !values.includes(value)),
  );
}
