import type { Field, Member } from "../members.ts";

/** `static ZERO = …`, which belongs to the class and not to its values. */
export function isConstant({ kind, modifiers }: Member): boolean {
  return kind === "field" && modifiers.includes("static");
}

export function constantsIn(members: readonly Member[]): Field[] {
  return members.filter((member): member is Field => isConstant(member));
}
