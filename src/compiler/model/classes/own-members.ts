import type { ErrorCode, MessageValues } from "../../diagnostics/error.ts";
import { isOverloadSignature } from "../../parse/body.ts";
import { isConstant } from "../../parse/classes/constants.ts";
import type { Field, Member, Method } from "../../parse/members.ts";
import { failAt, textOf } from "../../parse/template.ts";
import { useMemberNames } from "../names.ts";
import { type ClassModel, classNameOf, type MethodModel } from "./class-model.ts";

const RESERVED_FIELDS = ["__struct__", "__proto__"];
const RESERVED_METHODS = [...RESERVED_FIELDS, "struct", "is", "dispatch", "__classy__"];
const RESERVED_CONSTANTS = [...RESERVED_METHODS, "new"];

/** Checks each member on its own, and adds it to the class. */
export function addOwnMembers(model: ClassModel): void {
  const { template, members } = model.syntax;
  for (const member of members) {
    const { kind, name } = member;
    if ((kind === "field" ? RESERVED_FIELDS : RESERVED_METHODS).includes(name)) {
      refuse(model, member, "member-reserved", { kind });
    }
    if (kind === "field" && isConstant(member)) {
      checkConstant(model, member);
      model.ownConstants.set(name, { owner: model, syntax: member });
    } else if (kind === "field") {
      checkField(model, member);
      model.ownFields.push({ owner: model, syntax: member });
    } else if (!isOverloadSignature(member)) {
      model.ownMethods.set(name, readMethod(model, member));
    }
    useMemberNames(template, member);
  }
}

function refuse(
  model: ClassModel,
  { name, nameRange }: Member,
  code: ErrorCode,
  values?: MessageValues,
): never {
  return failAt(model.syntax.template, code, nameRange, { name, ...values });
}

function checkField(model: ClassModel, field: Field): void {
  const { template } = model.syntax;
  const { name, modifiers, annotation, receiverUses } = field;
  if (modifiers[0]) refuse(model, field, "field-modifier", { modifier: `\`${modifiers[0]}\`` });
  if (/^(0|[1-9]\d*)$/.test(name)) refuse(model, field, "field-index");
  if (annotation && field.hasLiteralType && !field.value && !field.isOptional) {
    failAt(template, "field-literal-type", annotation, { name, literal: textOf(template, annotation) });
  }
  if (receiverUses[0]) {
    const { keyword, range } = receiverUses[0];
    failAt(template, "this-in-default", range, { name, keyword, class: classNameOf(model) });
  }
}

function checkConstant(model: ClassModel, constant: Field): void {
  const { template } = model.syntax;
  const { name, modifiers, value, receiverUses } = constant;
  if (RESERVED_CONSTANTS.includes(name)) refuse(model, constant, "member-reserved", { kind: "constant" });
  const modifier = modifiers.find((word) => word !== "static" && word !== "private");
  if (modifier) refuse(model, constant, "constant-modifier", { modifier: `\`${modifier}\`` });
  if (!value) refuse(model, constant, "constant-without-value");
  if (receiverUses[0]) {
    const { keyword, range } = receiverUses[0];
    failAt(template, "this-in-constant", range, { name, keyword, class: classNameOf(model) });
  }
}

export function receiverOf({ name, modifiers, parameters: [first] }: Method): MethodModel["receiver"] {
  if (!first || first.isRest || modifiers.includes("static") || name === "new") return undefined;
  return first.name === "this" || first.name === "self" ? first.name : undefined;
}

function readMethod(model: ClassModel, syntax: Method): MethodModel {
  const { name, modifiers, parameters } = syntax;
  const isAbstract = modifiers.includes("abstract");
  const isPrivate = modifiers.includes("private");
  if (modifiers.includes("protected")) refuse(model, syntax, "method-modifier", { modifier: "`protected`" });
  if (isAbstract && isPrivate)
    refuse(model, syntax, "method-modifier", { modifier: "both `private` and `abstract`" });

  const receiver = receiverOf(syntax);
  if (!receiver && parameters[0]?.name === "this") refuse(model, syntax, "receiver-on-static");
  if (isAbstract && !receiver) refuse(model, syntax, "receiver-missing");

  for (const { keyword, range, isSelfHidden, call, mutation } of syntax.receiverUses) {
    const { template } = model.syntax;
    if (keyword === "super" && !call) failAt(template, "super-not-called", range);
    if (keyword === "this" && !receiver) {
      const code =
        modifiers.includes("static") || name === "new" ? "this-in-static-function" : "this-in-static";
      failAt(template, code, range, { name, class: classNameOf(model) });
    }
    if (receiver && isSelfHidden) failAt(template, "receiver-shadowed", range, { keyword });
    if (receiver && mutation)
      failAt(template, "receiver-mutated", mutation.range, { keyword, field: mutation.field });
  }
  return { owner: model, syntax, receiver, isAbstract, isPrivate };
}
