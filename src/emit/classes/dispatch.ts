import type { ClassModel, MethodModel } from "../../model/classes/class-model.ts";
import { type Code, code, lines, PURE } from "../code.ts";
import { helper } from "../helpers.ts";
import { propertyAccess, quote } from "../literals.ts";
import { type ClassContext, methodName, namesOf } from "./names.ts";

/** A `switch` over the flat family for each method that the class introduces. */
export function emitDispatchers(context: ClassContext, model: ClassModel): Code[] {
  const { dispatchers, tables } = namesOf(context, model);
  const functions = [...dispatchers].map(([method, name]) => {
    const groups = [...tagsByImplementation(model, method)];
    const parameters = parametersFor(groups.map(([implementation]) => implementation));
    const cases = groups.map(([implementation, tags]) => {
      const labels = tags.map((tag) => `case ${quote(tag)}: `).join("");
      return `${labels}return ${methodName(context, implementation)}(${parameters});`;
    });
    const unknown = `${helper(context, "unknownTag")}(${quote(model.tag)}, ${quote(method)}, self)`;
    const body = model.isOpen
      ? [
          "const tag = self?.__struct__;",
          code`switch (tag) {${lines(cases, 2)}`,
          "}",
          // Subclasses that are linked later may take more arguments.
          `return (${tables}${propertyAccess(method)}[tag] ?? ${unknown})(...arguments);`,
        ]
      : [code`switch (self?.__struct__) {${lines(cases, 2)}`, "}", `${unknown};`];
    return code`function ${name}(${parameters}) {${lines(body, 1)}\n}`;
  });
  if (!hasTables(context, model)) return functions;
  const methods = [...dispatchers.keys()].map(quote).join(", ");
  return [`const ${tables} = ${PURE}${helper(context, "newTables")}(${methods});`, ...functions];
}

/** Subclasses that are linked later put their methods in these. Being a `const` lets V8 fold the way there. */
export function hasTables(context: ClassContext, model: ClassModel): boolean {
  return model.isOpen && namesOf(context, model).dispatchers.size > 0;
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
  for (const { methods, tag } of family.toSorted((a, b) => Number(a.isAbstract) - Number(b.isAbstract))) {
    const implementation = methods.get(method)!;
    const tags = groups.get(implementation);
    if (tags) tags.push(tag);
    else groups.set(implementation, [tag]);
  }
  return groups;
}
