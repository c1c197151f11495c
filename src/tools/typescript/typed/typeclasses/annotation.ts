import { isClass } from "../../../../compiler/model/typeclasses/types.ts";
import type { Range } from "../../../../compiler/diagnostics/range.ts";
import { resolve } from "../../../../compiler/module/scope.ts";
import { readOperand } from "../../../../compiler/parse/operand.ts";
import { sourceRange, type Template } from "../../../../compiler/parse/template.ts";
import { tokensIn } from "../../../../compiler/parse/typeclasses/type.ts";
import { anchored, type Code, code } from "../code.ts";
import { copy, type Edit } from "../copy.ts";
import { type References, typeQuery } from "../reference.ts";
import { untaggingEdits } from "./untagged.ts";

/** A field's annotation, or the text of a `deftype`. A hole that may hold a schema or a `deftype` stands for the type that its value gives. */
export function annotationOf(references: References, template: Template, range: Range): Code {
  const tokens = tokensIn(template, range);
  const edits = tokens.flatMap((_, index): Edit[] => {
    const [operand, rest] = readOperand(template, tokens.slice(index)) ?? [];
    if (!operand?.hole || rest![0]?.text === "<" || tokens[index - 1]?.text === "typeof") return [];
    const { module, site } = template;
    const declaration = operand.root === undefined ? undefined : resolve(site.scope, operand.root);
    const isEnum = module.types.some(({ kind, name }) => kind === "enum" && name === operand.root);
    const isType = operand.root !== undefined && (!declaration || isEnum || isClass(module, declaration));
    if (isType) return [];
    const type = code`classy$Held<${typeQuery(references.inTemplate(template, operand.range).entity)}>`;
    return [{ ...operand.range, code: anchored(sourceRange(template, operand.range), type) }];
  });
  return copy(references.context, template, range, [...edits, ...untaggingEdits(template, tokens)]);
}
