import type { ClassModel } from "../../model/classes/class-model.ts";
import type { Described } from "../../model/typeclasses/described.ts";
import type { Description } from "../../model/typeclasses/description.ts";
import { isPure } from "../classes/linked.ts";
import { type Code, code, inlineObject, PURE } from "../code.ts";
import type { Context } from "../context.ts";
import { helper } from "../helpers.ts";
import { propertyKey, quote } from "../literals.ts";
import { emitAliases, emitDescribed, valueIn } from "./described.ts";
import { list } from "./types.ts";

/** The class, passed through the call that adds its description if it has one. */
export function emitDescription(
  context: Context,
  model: ClassModel,
  { fields, parents, aliases, marks }: Description,
  expression: Code,
): Code {
  const emit = (type: Described): Code => emitDescribed(context, type, valueIn(model.syntax.template));
  const properties: Code[] = [];
  if (fields.size > 0) {
    const entries = [...fields].map(([{ name }, type]) => code`${propertyKey(name)}: ${emit(type)}`);
    properties.push(code`fields: ${inlineObject(entries)}`);
  }
  if (parents.length > 0)
    properties.push(code`parents: ${list(parents.map((types) => list(types.map(emit))))}`);
  if (marks.length > 0)
    properties.push(
      code`marks: ${inlineObject(marks.map(([name, mark]) => `${propertyKey(name)}: ${quote(mark)}`))}`,
    );
  if (properties.length === 0) return expression;
  if (aliases.length > 0)
    properties.push(code`aliases: ${emitAliases(context, aliases, valueIn(model.syntax.template))}`);
  // A linked class stays in a bundle that never names it, and so must its description.
  const mark = model.isFlat || isPure(model) ? PURE : "";
  return code`${mark}${helper(context, "described")}(${expression}, () => (${inlineObject(properties)}))`;
}
