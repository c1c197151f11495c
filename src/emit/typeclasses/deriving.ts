import type { ClassModel } from "../../model/classes/class-model.ts";
import type { Deriving } from "../../model/typeclasses/deriving.ts";
import type { FieldTypes } from "../../model/typeclasses/field-types.ts";
import { type Code, code, inlineObject, join } from "../code.ts";
import type { Context } from "../context.ts";
import { anchored, copy } from "../copy.ts";
import { helper } from "../helpers.ts";
import { propertyKey, quote } from "../literals.ts";
import { origin } from "../origin.ts";
import { emitType, list } from "./types.ts";

/** Properties for a class's link. The types are in a function, since they may name classes further down. */
export function emitFieldTypes(
  { syntax: { template } }: ClassModel,
  fieldTypes: FieldTypes | undefined,
): Code[] {
  if (!fieldTypes) return [];
  const { parameters, types } = fieldTypes;
  const entries = [...types].map(([name, type]) => code`${propertyKey(name)}: ${emitType(template, type)}`);
  return [
    ...(parameters.length > 0 ? [code`parameters: ${list(parameters.map(quote))}`] : []),
    ...(entries.length > 0 ? [code`types: () => (${inlineObject(entries)})`] : []),
  ];
}

/** The class, passed through the call that registers its derived instances. */
export function emitDeriving(
  context: Context,
  { syntax: { template } }: ClassModel,
  items: readonly Deriving[],
  expression: Code,
): Code {
  if (!items[0]) return expression;
  const entries = items.map(({ syntax, via }) =>
    list([
      copy(template, syntax.operand.range),
      via ? code`${helper(context, "via")}(() => ${emitType(template, via)})` : helper(context, "derived"),
    ]),
  );
  const callee = anchored(template, helper(context, "deriving"), items[0].syntax.range.start);
  return code`${callee}(${join([expression, origin(context), ...entries], ", ")})`;
}
