import type { ClassModel } from "../../model/classes/class-model.ts";
import { isHoisted } from "../../model/classes/classes.ts";
import type { FieldTypes } from "../../model/typeclasses/field-types.ts";
import { code, lines, PURE } from "../code.ts";
import type { Emitted } from "../context.ts";
import { helper } from "../helpers.ts";
import { quote } from "../literals.ts";
import { emitClosedClass } from "./closed.ts";
import { emitDefaults } from "./fields.ts";
import { emitLinkedClass, isPure } from "./linked.ts";
import { emitMethod, isDeclaredApart } from "./methods.ts";
import { type ClassContext, namesOf } from "./names.ts";
import { emitOpenClass } from "./open.ts";

/** A class has `fieldTypes` unless it is closed. */
export function emitClass(
  context: ClassContext,
  model: ClassModel,
  fieldTypes: FieldTypes | undefined,
): Emitted {
  const { template, hasComputedTag } = model.syntax;
  const { site } = template;
  const tag = hasComputedTag ? code`${helper(context, "checkedTag")}(${site.argument!})` : quote(model.tag);
  // A tag may hold `await`, so it stays outside the function below.
  const parameter = hasComputedTag && !isHoisted(site) ? namesOf(context, model).tag : "";

  const methods = [...model.ownMethods.values()]
    .filter(isDeclaredApart)
    .map((method) => emitMethod(context, method));
  const own = !fieldTypes
    ? emitClosedClass(context, model)
    : model.isFlat
      ? emitOpenClass(context, model, fieldTypes)
      : emitLinkedClass(context, model, parameter || tag, fieldTypes);
  const statements = [...emitDefaults(context, model.ownFields), ...methods, ...own.statements];
  if (isHoisted(site) || (statements.length === 0 && !parameter))
    return { statements, expression: own.expression };

  // With no statement to stand before, the functions get a scope of their own.
  const body = lines([...statements, code`return ${own.expression};`], 0);
  return {
    statements: [],
    expression: code`${isPure(model) ? PURE : ""}((${parameter}) => {${body}\n})(${parameter && tag})`,
  };
}
