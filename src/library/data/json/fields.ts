import { acceptor } from "../../helpers/types/acceptor.ts";
import { describedFields } from "../../helpers/types/described-fields.ts";
import { builtInType } from "../../helpers/types/simple-types.ts";
import { typeName } from "../../helpers/types/type-name.ts";
import type { Field, Type } from "../../helpers/types/type.ts";
import type { ClassyClass } from "../../helpers/values/class-format.ts";
import { kindOfValue } from "../../helpers/values/kind-of-value.ts";
import { ownEntry } from "../../helpers/values/own-entry.ts";
import { isSkipped } from "../classes.ts";
import { declaredForValue } from "../lookup.ts";
import { ShowMark } from "../marks.ts";
import { abort } from "./borders.ts";
import { call } from "./call.ts";
import { linkOf } from "./families.ts";
import { isFault } from "./fault.ts";
import type { FieldPlan, Plan } from "./format.ts";
import { builtInPlan, link, planFor } from "./plans.ts";
import { expected, refuse } from "./problems.ts";

/** What the plan of a field or a property gives for one that counts as not being there. */
export const ABSENT = {};

/** What each default that is a function gave, since it is evaluated only once to find its type. */
const examples = new WeakMap<object, unknown>();

export function fieldPlans(type: Type): FieldPlan[] {
  const owner = type.value as ClassyClass;
  return describedFields(type).flatMap((field) => {
    const { name, required } = field;
    if (isSkipped(link, owner, name))
      return required ? abort(`Json skips the field ${name} of ${type.name}, so it needs a default`) : [];
    const inferred = inferredType(type, field);
    return {
      name,
      keys: [name, ...(ownEntry(linkOf(type).renamed, name) ?? [])],
      plan: inferred ? inferredPlan(inferred) : planFor(field.type),
      required,
      isSecret: isSkipped(ShowMark.__classy__, owner, name),
    };
  });
}

/** For what is required and is not there. A schema may allow that, or have a default. */
export function missing(plan: Plan, owner: string, depth: number): unknown {
  const { room } = call;
  const result = plan.type.kind === "schema" ? plan.decode(undefined, depth) : ABSENT;
  if (result !== ABSENT && !isFault(result)) return result;
  call.room = room;
  return refuse(`${owner} requires this field, but it is missing`);
}

function inferredPlan(type: Type): Plan {
  const plan = planFor(type);
  const accepts = acceptor(type);
  const advice = ". The field has the type of its default: annotate it to allow another";
  return {
    ...plan,
    encode: (value, depth) =>
      accepts(value) ? plan.encode(value, depth) : expected(typeName(type), value, advice),
  };
}

/** With no annotation, a field has the type of its default, as in TypeScript: `count = 0` refuses a string. */
export function inferredType(owner: Type, { name, type, annotated }: Field): Type | undefined {
  const value = type.kind === "dynamic" && !annotated ? exampleOf(owner, name) : undefined;
  if (value === null || value === undefined) return undefined;
  const kind = kindOfValue(value);
  // The class that has the instance, so that `pet = Dog.new()` may later hold a `Cat`.
  const declared = typeof value === "object" ? declaredForValue(link, value)?.type : undefined;
  if (
    declared &&
    (declared.kind === "class" ||
      declared.kind === "native" ||
      (kind === "native" && declared.kind === "builtin"))
  )
    return { ...declared, args: [] };
  const kinds =
    kind === "Array" || kind === "Set" ? Array.from(value as unknown[], (item) => typeof item) : [];
  const isUniform = builtInPlan(kinds[0]!) && kinds.every((each) => each === kinds[0]);
  return builtInPlan(kind) && builtInType(kind, isUniform ? [builtInType(kinds[0]!)] : []);
}

export function exampleOf(owner: Type, name: string, otherwise?: unknown): unknown {
  const initial = linkOf(owner).defaults[name];
  if (typeof initial !== "function") return initial;
  try {
    if (!examples.has(initial)) examples.set(initial, initial());
  } catch {
    // A default that cannot be made here tells nothing, and need not be made while the data has the field.
    return otherwise;
  }
  return examples.get(initial);
}
