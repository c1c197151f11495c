// A constant is a variable that follows the class, and a getter on it. Assigning to the class would be a side effect.
import type { ClassModel } from "../../model/classes/class-model.ts";
import type { Classes } from "../../model/classes/classes.ts";
import { isPrivateConstant } from "../../model/classes/constants.ts";
import { isPureValue } from "../../model/classes/purity.ts";
import { tokensIn } from "../../parse/typeclasses/type.ts";
import { type Code, code, inlineObject, PURE } from "../code.ts";
import { type Context, uniqueName } from "../context.ts";
import { copyMember } from "../copy.ts";
import { helper } from "../helpers.ts";
import { propertyKey } from "../literals.ts";
import { privateEdits } from "./methods.ts";
import { type ClassContext, constantName } from "./names.ts";

export function emitConstants(context: ClassContext, model: ClassModel, classes: Classes): Code[] {
  const { template } = model.syntax;
  return [...model.ownConstants.values()].map((constant) => {
    const { syntax } = constant;
    const { kind, range } = syntax.value!;
    const name = constantName(context, constant);
    const edits = privateEdits(context, model, syntax);
    const value = copyMember(template, syntax, range, edits);
    if (kind !== "computed") return code`const ${name} = ${value};`;
    if (isPureValue(classes, constant)) return code`const ${name} = ${PURE}(() => (${value}))();`;
    // The user may vouch for a call.
    const equals = tokensIn(template, { start: syntax.nameRange.end, end: range.start }).at(-1)!;
    const isMarked = /[#@]__PURE__/.test(template.text.slice(equals.end, range.start));
    return code`const ${name} = ${isMarked ? PURE : ""}${value};`;
  });
}

/** The statement that puts the class's own constants on `made`, an open or a linked class. */
export function emitGetters(context: ClassContext, { ownConstants }: ClassModel): Code[] {
  const entries = [...ownConstants]
    .filter(([, constant]) => !isPrivateConstant(constant))
    .map(([name, constant]) => `${propertyKey(name)}: () => ${constantName(context, constant)}`);
  return entries.length > 0
    ? [code`${helper(context, "addConstants")}(made, ${inlineObject(entries)});`]
    : [];
}

/**
 * What a class is called inside the function that makes it, where its constants need it before its own variable has it.
 * In `Dog = defclass`extends Dog`` the name must go on meaning the earlier class.
 */
export function innerName(context: Context, { syntax: { template, parents }, tag }: ClassModel): string {
  const { variableName } = template.site;
  const isTaken = parents.some(
    ({ root, hole }) => root === variableName || hole?.names.some(({ name }) => name === variableName),
  );
  return variableName === undefined || isTaken ? uniqueName(context, tag, "class") : variableName;
}
