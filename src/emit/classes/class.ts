import type { ClassModel } from "../../model/classes/class-model.ts";
import { isHoisted } from "../../model/classes/classes.ts";
import { type Code, code, lines, PURE } from "../code.ts";
import type { Emitted } from "../context.ts";
import { emitDefaults } from "./fields.ts";
import { emitFlatClass } from "./flat.ts";
import { emitLinkedClass } from "./linked.ts";
import { emitMethod } from "./methods.ts";
import { type ClassContext, namesOf } from "./names.ts";

/** `linkExtras` are further properties for the class's link, if it has one. */
export function emitClass(
  context: ClassContext,
  model: ClassModel,
  linkExtras: readonly Code[] = [],
): Emitted {
  const methods = [...model.ownMethods.values()].map((method) => emitMethod(context, method));
  const own = (model.isFlat ? emitFlatClass : emitLinkedClass)(context, model, linkExtras);
  const statements = [...emitDefaults(context, model.ownFields), ...methods, ...own.statements];
  if (isHoisted(model.syntax.template.site)) return { statements, expression: own.expression };

  // With no statement to stand before, the functions get a scope of their own.
  const { variable } = namesOf(context, model);
  const body = [...statements, code`const ${variable} = ${own.expression};`, `return ${variable};`];
  return {
    statements: [],
    expression: code`${model.parents.length === 0 ? PURE : ""}(() => {${lines(body, 0)}\n})()`,
  };
}
