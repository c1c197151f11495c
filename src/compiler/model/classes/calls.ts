import { failAt } from "../../parse/template.ts";
import type { ReceiverCall } from "../../parse/uses.ts";
import { type Call, type ClassModel, classNameOf, type MethodModel } from "./class-model.ts";

/** Decides what each `this.name(…)` and `super.name(…)` calls, given whether the class is flat. */
export function resolveCalls(model: ClassModel): void {
  for (const caller of model.ownMethods.values()) {
    for (const use of caller.syntax.receiverUses) {
      if (!use.call) continue;
      if (use.keyword === "super") model.calls.set(use, resolveSuperCall(model, caller, use.call));
      else if (caller.receiver) model.calls.set(use, resolveReceiverCall(model, use.call));
    }
  }
}

/** Whether a method calls one that only a subclass, or a subclass's other parent, can supply. */
export function callsUndeclaredMethod({ ownMethods, methods, fields }: ClassModel): boolean {
  const isDeclared = (name: string): boolean => ownMethods.has(name) || methods.has(name) || fields.has(name);
  return [...ownMethods.values()].some(
    ({ receiver, syntax }) =>
      receiver && syntax.receiverUses.some(({ call }) => call && !isDeclared(call.name)),
  );
}

function resolveReceiverCall(model: ClassModel, { name, head, isOptional }: ReceiverCall): Call {
  const method = model.ownMethods.get(name) ?? model.methods.get(name);
  if (method?.isPrivate) return { kind: "direct", method };
  if (method?.receiver && model.isFlat) return { kind: "dispatch" };
  if (!method?.receiver && model.isComplete && model.fields.has(name)) return { kind: "field" };
  // A parent in another file may have a field of that name, so then the linker decides.
  if (method && !method.receiver && model.isComplete) {
    const { template } = model.syntax;
    failAt(template, "static-through-receiver", head, { name, class: classNameOf(model) });
  }
  return { kind: "linked", table: isOptional ? "optional" : "this" };
}

function resolveSuperCall(model: ClassModel, caller: MethodModel, { name, head }: ReceiverCall): Call {
  const method = model.inherited.get(name);
  const isCallable = method && !method.isAbstract && !method.receiver === !caller.receiver;
  if (!isCallable && (method || model.isComplete)) {
    const kind = caller.receiver ? "method" : "static function";
    failAt(model.syntax.template, "super-missing", head, { class: model.tag, name, kind });
  }
  if (method && model.isFlat) return { kind: "direct", method };
  return { kind: "linked", table: caller.receiver ? "super" : "staticSuper" };
}
