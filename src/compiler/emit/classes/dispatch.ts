import { type ClassModel, hasTables, type MethodModel } from "../../model/classes/class-model.ts";
import { tagsOf } from "../../model/classes/versions.ts";
import { type Code, code, lines } from "../code.ts";
import { helper } from "../helpers.ts";
import { propertyAccess, quote } from "../literals.ts";
import { type ClassContext, methodName, namesOf } from "./names.ts";

/** A `switch` over the flat family for each method that the class introduces. */
export function emitSwitches(context: ClassContext, model: ClassModel): Code[] {
  const { dispatchers, table, hasSwitches } = namesOf(context, model);
  if (!hasSwitches) return [];
  return [...dispatchers].map(([method, name]) => {
    const groups = [...tagsByImplementation(model, method)];
    const parameters = parametersFor(groups.map(([implementation]) => implementation));
    const cases = groups.map(([implementation, tags]) => {
      const labels = tags.map((tag) => `case ${quote(tag)}: `).join("");
      return `${labels}return ${methodName(context, implementation)}(${parameters});`;
    });
    // Subclasses that are linked later may take more arguments.
    const otherwise = hasTables(model)
      ? `return ${table}${propertyAccess(method)}(...arguments);`
      : `${helper(context, "unknownTag")}(${quote(model.tag)}, ${quote(method)}, self);`;
    const body = [code`switch (self?.__struct__) {${lines(cases, 2)}`, "}", otherwise];
    return code`function ${name}(${parameters}) {${lines(body, 1)}\n}`;
  });
}

/** As many as the longest implementation takes. A rest parameter is slower, so it is the last resort. */
function parametersFor(implementations: readonly MethodModel[]): string {
  let count = 0;
  for (const { syntax } of implementations) {
    const takesAny =
      syntax.parameters.at(-1)?.isRest || syntax.nameUses.some(({ name }) => name === "arguments");
    if (takesAny) return "self, ...args";
    count = Math.max(count, syntax.parameters.length);
  }
  return Array.from({ length: count }, (_, index) => (index === 0 ? "self" : `arg${index}`)).join(", ");
}

/** A `switch` tries its cases in turn, so abstract classes, which seldom have values, come last. */
function tagsByImplementation({ family }: ClassModel, method: string): Map<MethodModel, string[]> {
  const groups = new Map<MethodModel, string[]>();
  for (const relative of family.toSorted((a, b) => Number(a.isAbstract) - Number(b.isAbstract))) {
    const implementation = relative.methods.get(method)!;
    const tags = groups.get(implementation);
    if (tags) tags.push(...tagsOf(relative));
    else groups.set(implementation, tagsOf(relative));
  }
  return groups;
}
