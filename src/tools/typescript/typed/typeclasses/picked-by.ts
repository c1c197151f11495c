import type { Range } from "../../../../compiler/diagnostics/range.ts";
import { builtInName, wordOf } from "../../../../compiler/model/typeclasses/types.ts";
import { type Template, textOf } from "../../../../compiler/parse/template.ts";
import { parseAnnotation } from "../../../../compiler/parse/typeclasses/type.ts";

/** The type that an argument with this annotation tells: its own, or that of its items. */
export function pickedBy(template: Template, annotation: Range): string {
  const type = parseAnnotation(template, annotation);
  const isArray = type.kind === "array" || builtInName(wordOf(type) ?? "") === "Array";
  return textOf(template, ((isArray && type.args[0]) || type).range);
}
