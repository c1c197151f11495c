// A class type stands for its descendants too.
import type { Link } from "../../helpers/classes/link-format.ts";
import { relativeArguments } from "../../helpers/types/described-fields.ts";
import { classType } from "../../helpers/types/simple-types.ts";
import type { Type } from "../../helpers/types/type.ts";
import type { ClassyClass } from "../../helpers/values/class-format.ts";
import { ancestorsOf, classOfTag } from "../../helpers/values/families.ts";
import { declaredFor } from "../lookup.ts";
import { isPlainObject, tagOf } from "../values/kinds.ts";
import { foreign } from "./borders.ts";
import { call } from "./call.ts";
import { Fault, isFault } from "./fault.ts";
import type { ClassPlan, Plan } from "./format.ts";
import { mark, tagIn } from "./mark.ts";
import { instancePlan, link, structureOf } from "./plans.ts";
import { expected } from "./problems.ts";

export function linkOf(type: Type): Link {
  return (type.value as ClassyClass).__classy__ as unknown as Link;
}

/** The links of a class and its ancestors, nearest first. */
export function linksOf(type: Type): Link[] {
  return ancestorsOf(type.value as ClassyClass).map((each) => each.__classy__ as unknown as Link);
}

export function caseFinder(type: Type): ClassPlan["caseOf"] {
  let known: Map<unknown, Plan> | undefined;
  return (tag) => {
    const member = !known?.has(tag) && typeof tag === "string" && classOfTag(type.value as ClassyClass, tag);
    if (member) {
      const own = classType(member, relativeArguments(type, member));
      const { type: served, instance } = declaredFor(link, own) ?? {};
      // An instance that serves the class that was asked for too is the very one that this plan stands in for.
      const isOwn =
        instance &&
        served!.kind !== "variable" &&
        !(served!.kind === "class" && type.name in linkOf(served!).family);
      (known ??= new Map()).set(tag, isOwn ? instancePlan(instance, own) : structureOf(own));
    }
    return known?.get(tag);
  };
}

/** The classes that a value of this type can have, as far as they are loaded. */
export function casesOf({ type, caseOf }: ClassPlan): Plan[] {
  return Object.keys(linkOf(type).family).flatMap((tag) => concrete(caseOf(tag)) ?? []);
}

function concrete(plan: Plan | undefined): Plan | undefined {
  return plan && !linkOf(plan.type).abstract ? plan : undefined;
}

/** A subclass with an instance of its own may leave the tag out, and then needs a mark. */
export function encodeRelative(plan: ClassPlan, value: unknown, depth: number): unknown {
  const found = concrete(plan.caseOf(tagOf(value)));
  if (!found) return outside(plan, value, tagOf(value));
  const { name } = found.type;
  const plain = found.encode(value, depth);
  const data = call.dialect.addTag?.(found, plain) ?? plain;
  return plan.tagIn(data) === name || fallbackFor(plan, data) ? data : mark(name, data);
}

/** For data whose tag is of no class that can be made. */
export function decodeStranger(plan: ClassPlan, data: unknown, depth: number): unknown {
  const fallback = fallbackFor(plan, data);
  const tag = plan.tagIn(data);
  if (!fallback) return outside(plan, data, plan.caseOf(tag) ? 0 : tag);
  const value = foreign(fallback)(data, depth);
  return isFault(value) || concrete(plan.caseOf(tagOf(value)))
    ? value
    : expected(`the @fallback to give a value of class ${plan.type.name}`, value);
}

/** The `@fallback` that takes this data. A tag from elsewhere in its family is wrong here, not new. */
export function fallbackFor(plan: Plan, data: unknown): Link["fallback"] {
  const tag = (plan.tagIn ?? tagIn)(data);
  if (typeof tag !== "string" || !isPlainObject(data)) return undefined;
  const links = linksOf(plan.type);
  return links.some(({ family }) => tag in family)
    ? undefined
    : links.find(({ fallback }) => fallback)?.fallback;
}

function outside(plan: ClassPlan, input: unknown, tag: unknown): Fault {
  const choices = (): string => {
    const tags = casesOf(plan).map((each) => (each as Partial<ClassPlan>).tag ?? each.type.name);
    if (tags.length > 12) tags.splice(12, Infinity, "…");
    return `the ${plan.tagKey} tag ${tags.join(" or ") || "of a subclass"}`;
  };
  const advice =
    typeof tag === "string"
      ? ". If that is a subclass, import its module"
      : tag === undefined && isPlainObject(input)
        ? " with no tag"
        : "";
  return expected(choices, input, advice, plan.tagKey);
}
