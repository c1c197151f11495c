// What makes a codec refuse a class.
import { describedFields } from "../../helpers/types/described-fields.ts";
import type { ObjectType, Type, VariadicType } from "../../helpers/types/type.ts";
import { abort } from "../json/borders.ts";
import { call } from "../json/call.ts";
import { casesOf, linkOf } from "../json/families.ts";
import { inferredType } from "../json/fields.ts";
import type { FieldPlan, Plan, UnionPlan } from "../json/format.ts";
import { unwound } from "../json/members.ts";
import { PLAIN } from "../json/plain.ts";
import { planFor } from "../json/plans.ts";
import { tagOf } from "../values/kinds.ts";
import type { WiredPlan } from "./format.ts";

/** A generic type that grows as it recurs has no end, and shows nothing new after this many rounds. */
export const ROUNDS = 8;

export function isClassPlan(plan: Plan): plan is WiredPlan {
  return "caseOf" in plan;
}

/** Runs as a class is planned, so one that loads after the codec was made is checked when its first value comes. */
export function checkFields(plan: WiredPlan, fields: FieldPlan[]): void {
  const { markKey, addTag } = call.dialect;
  const owners = new Map((plan.extra ?? []).map((key) => [key, "an extra key"]));
  for (const field of describedFields(plan.type)) {
    const own = fields.find(({ name }) => name === field.name);
    const refuse = (problem: string): never =>
      abort(`codec: the field ${field.name} of ${plan.type.name} ${problem}`);
    for (const key of Array.from(new Set(own?.keys))) {
      if (typeof key !== "string") refuse(`needs a string for its key, but names gave ${String(key)}`);
      if (owners.has(key)) refuse(`has the key ${key}, as ${owners.get(key)} has. Give one of them another`);
      if ([markKey, PLAIN.markKey, PLAIN.tagKey, "__proto__"].includes(key))
        refuse("has a reserved name. Rename it");
      if (key === plan.tagKey) {
        Object.assign(plan, { hasNoTag: true, tagIn: tagOf });
        if (!addTag || Object.keys(linkOf(plan.type).family)[1])
          refuse("has the name of the tagKey. Choose another tagKey");
      }
      owners.set(key, field.name);
    }
    if (!own || "conversion" in own.plan) continue;
    const inferred = inferredType(plan.type, field);
    const text = !inferred && partsOf(field.type).find(({ unfollowed }) => unfollowed)?.unfollowed;
    if (text) {
      refuse(
        `would not be checked, as the type ${text} cannot be followed. Run classy fix, or write unknown if any data will do`,
      );
    }
    if (!field.annotated && !(inferred && isWhole(inferred))) {
      refuse(
        "would not be checked, as its default does not show its whole type. Annotate it, with unknown if any data will do",
      );
    }
  }
}

export function checkTaggable(plan: WiredPlan): void {
  plan.fields();
  if (plan.hasNoTag)
    abort(
      `codec: ${plan.type.name} needs a tag, but its field ${plan.tagKey} has the name of the tagKey. Choose another tagKey`,
    );
}

function isWhole(type: Type): boolean {
  if (type.kind === "class") return !linkOf(type).parameters?.length;
  return type.args.length > 0 || !["Array", "Set", "Map", "Record"].includes(type.name);
}

/** Plans every class that the root leads to. */
export function checkReachable(root: Plan): void {
  const seen = new Set<Plan>();
  const open: string[] = [];

  function visit(plan: Plan): void {
    if (plan.instance || seen.has(plan) || isWornOut(open, plan.type)) return;
    seen.add(plan);
    open.push(isClassPlan(plan) ? plan.type.name : "");
    if (isClassPlan(plan)) {
      for (const field of plan.fields()) visit(field.plan);
      for (const each of casesOf(plan)) if (each !== plan) visitTagged(each);
    } else {
      for (const part of partsOf(plan.type)) {
        const own = planFor(part);
        if (isClassPlan(own)) visit(own);
        if ("members" in own)
          for (const member of (own as UnionPlan).members)
            if (needsTag(own as UnionPlan, member.plan)) visitTagged(member.plan);
      }
    }
    open.pop();
  }

  function visitTagged(plan: Plan): void {
    if (!isClassPlan(plan)) return;
    checkTaggable(plan);
    visit(plan);
  }

  // A class's fields are inspected as it is planned, but `Partial` of a class is no class.
  const text = !root.instance && partsOf(root.type).find(({ unfollowed }) => unfollowed)?.unfollowed;
  if (text) abort(`codec: the type ${text} cannot be followed, so it would not be checked`);
  visit(root);
}

export function needsTag(union: UnionPlan, member: Plan): boolean {
  return union.readersOf({})[0]?.plan !== member;
}

function isWornOut(open: string[], { name }: Type): boolean {
  return name !== "" && open.filter((each) => each === name).length >= ROUNDS;
}

/** The type and all inside it, down to classes. A class's arguments count only where its fields use them. */
function partsOf(root: Type): Type[] {
  const parts = new Set<Type>();
  const open: string[] = [];
  const visit = (given: Type | undefined): void => {
    if (!given || isWornOut(open, given)) return;
    const type = unwound(given);
    if (parts.has(type)) return;
    parts.add(type);
    if (type.kind === "class") return;
    const {
      properties = [],
      index,
      items = [],
      rest,
      last = [],
    } = type as Partial<Omit<ObjectType, "kind"> & Omit<VariadicType, "kind">>;
    open.push(given.kind === "object" || given.kind === "recursive" ? given.name : "");
    [
      ...type.args,
      ...properties.map((each) => each.type),
      index?.key,
      index?.type,
      ...items,
      rest,
      ...last,
    ].forEach(visit);
    open.pop();
  };
  visit(root);
  return Array.from(parts);
}
