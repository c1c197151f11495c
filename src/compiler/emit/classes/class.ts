import type { ClassModel } from "../../model/classes/class-model.ts";
import { isHoisted } from "../../model/classes/classes.ts";
import { isPureValue } from "../../model/classes/purity.ts";
import type { ModuleModel } from "../../model/module-model.ts";
import { type Code, code, lines, PURE } from "../code.ts";
import type { Emitted } from "../context.ts";
import { helper } from "../helpers.ts";
import { quote } from "../literals.ts";
import { emitClosedClass } from "./closed.ts";
import { emitConstants, innerName } from "./constants.ts";
import { emitDefaults } from "./fields.ts";
import { emitLinkedClass, isPure } from "./linked.ts";
import { emitMethod, isDeclaredApart } from "./methods.ts";
import { type ClassContext, namesOf } from "./names.ts";
import { emitOpenClass } from "./open.ts";
import { emitSeal } from "./sealed.ts";

/** `complete` passes the class through the calls that type classes need. */
export function emitClass(
  context: ClassContext,
  model: ClassModel,
  { classes, fieldTypes: allFieldTypes }: ModuleModel,
  complete: (expression: Code) => Code,
): Emitted {
  const { template, header, hasComputedTag } = model.syntax;
  const { site } = template;
  // A class has them unless it is closed.
  const fieldTypes = allFieldTypes.get(model);
  const tag = hasComputedTag ? code`${helper(context, "checkedTag")}(${site.argument!})` : quote(model.tag);
  // A tag may hold `await`, so it stays outside the function below.
  const parameter = hasComputedTag && !isHoisted(model.syntax) ? namesOf(context, model).tag : "";

  const methods = [...model.ownMethods.values()]
    .filter(isDeclaredApart)
    .map((method) => emitMethod(context, method));
  const own = !fieldTypes
    ? emitClosedClass(context, model)
    : model.isFlat
      ? emitOpenClass(context, model, fieldTypes)
      : emitLinkedClass(context, model, parameter || tag, fieldTypes);
  const statements = [...emitDefaults(context, model.ownFields), ...methods, ...own.statements];
  const made = fieldTypes ? emitSeal(context, model, own.expression) : own.expression;
  const following = emitConstants(context, model, classes);
  if (isHoisted(model.syntax) || (statements.length + following.length === 0 && !parameter))
    return { statements, following, expression: complete(made) };

  // With no statement to stand before, the functions get a scope of their own.
  const inScope = (last: readonly Code[], isRemovable: boolean): Code =>
    code`${isRemovable ? PURE : ""}((${parameter}) => {${lines([...statements, ...last], 0)}\n})(${parameter && tag})`;
  if (following.length === 0)
    return { statements: [], expression: complete(inScope([code`return ${made};`], isPure(model))) };

  const name = innerName(context, model);
  const isRemovable =
    isPure(model) &&
    !header.clauses.has("deriving") &&
    [...model.ownConstants.values()].every((constant) => isPureValue(classes, constant));
  const last = [code`const ${name} = ${complete(made)};`, ...following, `return ${name};`];
  return { statements: [], expression: inScope(last, isRemovable) };
}
