import { decoratorsNamed } from "../../parse/classes/versions.ts";
import type { Decorator, Member } from "../../parse/members.ts";
import { failAt } from "../../parse/template.ts";
import { type ClassModel, lineageOf } from "./class-model.ts";
import { receiverOf } from "./own-members.ts";

export function isCheck(member: Member): boolean {
  return decoratorsNamed(member, "check").length > 0;
}

/** Whether it or an ancestor in this file has a `@check`. */
export function hasChecks(model: ClassModel): boolean {
  return [...lineageOf(model)].some(({ syntax }) => syntax.members.some(isCheck));
}

export function addCheck(model: ClassModel, member: Member, decorator: Decorator): void {
  const refuse = (reason: string): never =>
    failAt(model.syntax.template, "check-invalid", decorator.range, { reason });
  if (decorator.strings) refuse("takes no parentheses");
  if (member.kind === "field" || !receiverOf(member))
    refuse("marks a method, whose first parameter is `this`");
  else if (!member.body) refuse("marks a method with a body");
  else if (member.isAsync || member.isGenerator)
    refuse("cannot mark an async method or a generator, since struct does not wait");
  else if (member.parameters.length > 1) refuse("gives its method nothing but the value");
  if (member.decorators.length > 1) refuse("must be the only decorator of its method");
  // Checks are run through the link.
  model.isOpen = true;
}
