import type { ClassModel } from "../../model/classes/class-model.ts";
import { describedParts } from "../../model/typeclasses/described.ts";
import { type FieldTypes, mayBeDescribed } from "../../model/typeclasses/field-types.ts";
import { onlyMarks } from "../../model/typeclasses/light.ts";
import type { Deriving } from "../../model/typeclasses/models.ts";
import { type Code, code, inlineObject, join } from "../code.ts";
import type { Context } from "../context.ts";
import { anchored, copy } from "../copy.ts";
import { helper } from "../helpers.ts";
import { propertyKey, quote } from "../literals.ts";
import { emitDescribed, valueIn } from "./described.ts";
import { emitType, list } from "./types.ts";

/** Properties of a class's definition. A type that names a value is in a function, since that may be further down. */
export function emitFieldTypes(
  context: Context,
  { syntax: { template } }: ClassModel,
  { parameters, types }: FieldTypes,
): Code[] {
  const entries = [...types].map(([name, type]) => {
    const isLazy = describedParts(type).some(({ head }) => head === "named");
    return code`${propertyKey(name)}: ${isLazy ? "() => " : ""}${emitDescribed(context, type, valueIn(template))}`;
  });
  return [
    ...(parameters.length > 0 ? [code`parameters: ${list(parameters.map(quote))}`] : []),
    ...(entries.length > 0 ? [code`types: ${inlineObject(entries)}`] : []),
  ];
}

/** The class, passed through the call that registers its derived instances. */
export function emitDeriving(
  context: Context,
  model: ClassModel,
  fieldTypes: ReadonlyMap<ClassModel, FieldTypes>,
  items: readonly Deriving[],
  expression: Code,
): Code {
  if (!items[0]) return expression;
  const { template } = model.syntax;
  const entries = items.map(({ syntax, via }) => {
    const typeClass = copy(template, syntax.operand.range);
    return via
      ? list([typeClass, code`${helper(context, "via")}(() => ${emitType(template, via)})`])
      : typeClass;
  });
  const name = onlyMarks(context.module, items)
    ? "derives"
    : mayBeDescribed(fieldTypes, model)
      ? "derivingDescribed"
      : "deriving";
  const callee = anchored(template, helper(context, name), items[0].syntax.range.start);
  return code`${callee}(${join([expression, ...entries], ", ")})`;
}
