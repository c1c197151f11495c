import { type Call, type ClassModel, hasTables, type MethodModel } from "../../model/classes/class-model.ts";
import { isPrivateConstant } from "../../model/classes/constants.ts";
import type { Edit } from "../../parse/erase.ts";
import type { Member } from "../../parse/members.ts";
import { sourceRange } from "../../parse/template.ts";
import type { ReceiverCall } from "../../parse/uses.ts";
import { type Code, code } from "../code.ts";
import { uniqueName } from "../context.ts";
import { anchored, copyFunction, copyMethod } from "../copy.ts";
import { helper } from "../helpers.ts";
import { propertyAccess, quote } from "../literals.ts";
import { type ClassContext, constantName, dispatcherName, methodName, namesOf } from "./names.ts";

/** Whether code beside the class names the method's function. Any other stands in the class's definition. */
export function isDeclaredApart({ owner, isPrivate }: MethodModel): boolean {
  return (
    isPrivate || (owner.isFlat && (!hasTables(owner) || owner.family.length > 1 || owner.parents.length > 0))
  );
}

/** `sound(this) { return this.bark }` becomes `function Dog$sound(self) { return self.bark; }`, or a method of an object. */
export function emitMethod(context: ClassContext, method: MethodModel): Code {
  const { owner, syntax, receiver } = method;
  const { template } = owner.syntax;
  const name = methodName(context, method);
  if (method.isAbstract) {
    const open = anchored(template, helper(context, "abstractCalled"), syntax.nameRange.start);
    return code`function ${name}(self) { ${open}(${quote(owner.tag)}, ${quote(syntax.name)}, self); }`;
  }

  const self = receiver === "this" && mentionsSelf(method) ? uniqueName(context, "self", name) : "self";
  const edits = privateEdits(context, owner, syntax);
  if (receiver === "this") {
    const { start } = syntax.parameters[0]!.range;
    edits.push({ start, end: start + "this".length, text: self });
  }
  for (const use of syntax.receiverUses) {
    const call = owner.calls.get(use);
    const text = call && callHead(context, owner, call, use.call!, receiver && self);
    if (text !== undefined) edits.push({ ...use.call!.head, text });
    else if (use.keyword === "this") edits.push({ ...use.range, text: self });
  }
  return isDeclaredApart(method)
    ? copyFunction(template, syntax, name, edits)
    : copyMethod(template, syntax, syntax.name, edits);
}

/** Looks at the source, so that holes and the templates nested in them count too. */
function mentionsSelf({ owner, syntax }: MethodModel): boolean {
  const { template } = owner.syntax;
  const { start, end } = sourceRange(template, syntax.range);
  return /\bself\b|\\u/.test(template.module.source.slice(start, end));
}

/** What replaces `this.name(`, or nothing when the call stays as it is. */
function callHead(
  context: ClassContext,
  model: ClassModel,
  call: Call,
  { name, hasArguments }: ReceiverCall,
  self: string | undefined,
): string | undefined {
  const withReceiver = (callee: string): string => `${callee}(${self}${hasArguments ? ", " : ""}`;
  switch (call.kind) {
    case "field":
      return undefined;
    case "dispatch":
      return withReceiver(dispatcherName(context, model, name));
    case "direct": {
      const callee = methodName(context, call.method);
      return call.method.receiver ? withReceiver(callee) : `${callee}(`;
    }
    case "linked": {
      const callee = `${namesOf(context, model).calls}.${call.table}${propertyAccess(name)}`;
      if (call.table === "optional") return `${callee}(${self})?.(`;
      return call.table === "staticSuper" ? `${callee}(` : withReceiver(callee);
    }
  }
}

/** A private member is not on the class, so `Dog.helper` in Dog's own template names its function or variable. */
export function privateEdits(context: ClassContext, model: ClassModel, { nameUses }: Member): Edit[] {
  const { variableName } = model.syntax.template.site;
  return nameUses.flatMap(({ name, member }) => {
    if (!member || name === undefined || name !== variableName) return [];
    const [method, constant] = [model.ownMethods.get(member.name), model.ownConstants.get(member.name)];
    if (method?.isPrivate) return { ...member.range, text: methodName(context, method) };
    return constant && isPrivateConstant(constant)
      ? { ...member.range, text: constantName(context, constant) }
      : [];
  });
}
