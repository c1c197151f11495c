import type { ClassModel, MethodModel } from "../../model/classes/class-model.ts";
import { type Code, code, lines } from "../code.ts";
import { helper } from "../helpers.ts";
import { propertyAccess, quote } from "../literals.ts";
import { type ClassContext, methodName, namesOf } from "./names.ts";

/** A `switch` over the flat family for each method that the class introduces. */
export function emitDispatchers(context: ClassContext, model: ClassModel): Code[] {
  return [...namesOf(context, model).dispatchers].map(([method, name]) => {
    const cases = [...tagsByImplementation(model, method)].map(([implementation, tags]) => {
      const labels = tags.map((tag) => `case ${quote(tag)}: `).join("");
      return `${labels}return ${methodName(context, implementation)}(self, ...args);`;
    });
    const body = [
      code`switch (self?.__struct__) {${lines(cases, 2)}`,
      "}",
      otherTags(context, model, method),
    ];
    return code`function ${name}(self, ...args) {${lines(body, 1)}\n}`;
  });
}

function tagsByImplementation(model: ClassModel, method: string): Map<MethodModel, string[]> {
  const groups = new Map<MethodModel, string[]>();
  for (const { methods, tag } of model.family) {
    const implementation = methods.get(method)!;
    const tags = groups.get(implementation);
    if (tags) tags.push(tag);
    else groups.set(implementation, [tag]);
  }
  return groups;
}

/** Subclasses that are linked later put their methods in the link's tables. */
function otherTags(context: ClassContext, model: ClassModel, method: string): string {
  const unknown = `${helper(context, "unknownTag")}(${quote(model.tag)}, ${quote(method)}, self)`;
  if (!model.isOpen) return `${unknown};`;
  const table = `${namesOf(context, model).variable}.__classy__.tables?.${propertyAccess(method).replace(/^\./, "")}`;
  return `return (${table}[self?.__struct__] ?? ${unknown})(self, ...args);`;
}
