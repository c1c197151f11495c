import type { ClassModel } from "../../model/classes/class-model.ts";
import { type Code, code, join, PURE } from "../code.ts";
import type { Context } from "../context.ts";
import { helper } from "../helpers.ts";
import { quote } from "../literals.ts";
import { isPure } from "./linked.ts";

/** A class that has a link, passed through the call that refuses other descendants if it is the top of a sealed family. */
export function emitSeal(context: Context, model: ClassModel, expression: Code): Code {
  if (!model.syntax.template.site.isSealed) return expression;
  const heirs = model.linkedHeirs.map(({ tag }) => quote(tag));
  const mark = model.isFlat || isPure(model) ? PURE : "";
  return code`${mark}${helper(context, "sealed")}(${join([expression, ...heirs], ", ")})`;
}
