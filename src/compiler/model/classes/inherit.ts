import { failAt } from "../../parse/template.ts";
import type { ClassModel, MethodModel, Parent } from "./class-model.ts";
import { inheritConstants } from "./constants.ts";

/** Merges the class with those of its parents that are in this file. `link` does the same at load. */
export function inherit(model: ClassModel): void {
  const { fields, inherited, methods, dispatchers, parents } = model;
  for (const parent of parents) {
    for (const [name, field] of parent.model?.fields ?? []) if (!fields.has(name)) fields.set(name, field);
    for (const [name, owner] of parent.model?.dispatchers ?? [])
      if (!dispatchers.has(name)) dispatchers.set(name, owner);
    for (const name of parent.model?.methods.keys() ?? []) {
      const method = inherited.get(name) ?? winningMethod(parents, name);
      if (method) inherited.set(name, method);
    }
  }
  for (const field of model.ownFields) fields.set(field.syntax.name, field);
  for (const [name, method] of inherited) methods.set(name, method);
  for (const [name, method] of model.ownMethods) {
    if (name === "new" || method.isPrivate) continue;
    methods.set(name, method);
    if (method.receiver && !dispatchers.has(name)) dispatchers.set(name, model);
    if (method.isAbstract) model.isAbstract = true;
  }
  inheritConstants(model);
  for (const method of methods.values()) checkMethod(model, method);
}

/** The first implementation, else the first abstract declaration, unless a parent that we cannot see may win. */
function winningMethod(parents: readonly Parent[], name: string): MethodModel | undefined {
  let declared: MethodModel | undefined;
  for (const { model } of parents) {
    const method = model?.methods.get(name);
    if (!method && !model?.isComplete) return undefined;
    if (method && !method.isAbstract) return method;
    declared ??= method;
  }
  return declared;
}

function checkMethod(model: ClassModel, { owner, syntax, receiver, isAbstract }: MethodModel): void {
  const { name } = syntax;
  const { template } = model.syntax;
  if (isAbstract && !model.isAbstract) {
    const parent = model.parents.find((parent) => parent.model?.methods.get(name)?.owner === owner)!;
    failAt(template, "abstract-method-missing", parent.syntax.range, {
      class: model.tag,
      name,
      ancestor: owner.tag,
    });
  }
  // The parent's dispatcher would hand the value to a function that does not expect it.
  const parent = receiver ? undefined : model.parents.find((parent) => parent.model?.dispatchers.has(name));
  if (parent?.model) {
    const range = owner === model ? syntax.nameRange : parent.syntax.range;
    failAt(template, "static-overrides-method", range, { class: model.tag, name, parent: parent.model.tag });
  }
}
