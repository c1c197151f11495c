import type { ClassPlan, Plan } from "../json/format.ts";
import { declaredPlan } from "../json/untyped.ts";
import { type Fields, tagOf } from "../values/kinds.ts";
import type { CodecOptions } from "./format.ts";
import { isClassPlan } from "./inspect.ts";

/** The last letter of each word but the last: `avatarURL` has two words, and so has `URLPath`. */
const WORD_END = /[a-z\d](?=[A-Z])|[A-Z](?=[A-Z][a-z])/g;

export function keyNamer(names: CodecOptions["names"]): (field: string) => string {
  return (field) => {
    if (typeof names !== "string") return names ? names(field) : field;
    if (names === "PascalCase") return field.charAt(0).toUpperCase() + field.slice(1);
    return field.replace(WORD_END, names === "snake_case" ? "$&_" : "$&-").toLowerCase();
  };
}

/** The value tells which steps of the path are fields, and of what class. */
export function keysOf(root: ClassPlan, value: unknown, path: PropertyKey[]): PropertyKey[] {
  return path.map((step, index) => {
    const plan: Plan | undefined = index === 0 ? root : tagOf(value) ? declaredPlan(value) : undefined;
    value = (value as Fields | undefined)?.[step as string];
    return (plan && isClassPlan(plan) && plan.fields().find(({ name }) => name === step)?.keys[0]) || step;
  });
}
