import { isOverloadSignature } from "../../parse/body.ts";
import type { Member, Method } from "../../parse/members.ts";
import { failAt, type Template } from "../../parse/template.ts";
import { useMemberNames } from "../names.ts";

/**
 * Checks what type classes and instances have in common, and returns their methods without overload signatures.
 * `provided` are the names that the template gives to its bodies.
 */
export function readMethods(
  template: Template,
  members: readonly Member[],
  decorators: readonly string[],
  provided: readonly string[],
): Method[] {
  const methods: Method[] = [];
  const isInstance = template.site.macro === "definst";
  for (const member of members) {
    const { name, nameRange } = member;
    if (member.kind === "field") failAt(template, "typeclass-field", nameRange, { name });
    if (name === "__proto__" || name === "__classy__")
      failAt(template, "typeclass-method-reserved", nameRange, { name });
    const modifier = member.modifiers.find(
      (each) => each !== "abstract" && (isInstance || each !== "static"),
    );
    const owner = isInstance ? "an instance" : "a type class";
    if (modifier) failAt(template, "typeclass-modifier", nameRange, { modifier, owner });
    const receiver = member.parameters[0];
    if (receiver?.name === "this") failAt(template, "typeclass-receiver", receiver.range, { name });
    const superUse = member.receiverUses.find(({ keyword }) => keyword === "super");
    if (superUse) failAt(template, "typeclass-super", superUse.range);
    member.decorators.forEach((decorator, index) => {
      const hasArgument = decorator.name === "operator" || decorator.argument === undefined;
      if (index > 0 || !decorators.includes(decorator.name) || !hasArgument) {
        failAt(template, "decorator-unknown", decorator.range, {
          allowed: decorators.map((each) => `@${each}`).join(", "),
        });
      }
    });
    useMemberNames(template, member, provided);
    if (!isOverloadSignature(member)) methods.push(member);
  }
  return methods;
}

export function decoratorOf({ decorators }: Method): string | undefined {
  return decorators[0]?.name;
}
