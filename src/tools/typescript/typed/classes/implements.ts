import { sourceRange } from "../../../../compiler/parse/template.ts";
import { anchored, type Code, code } from "../code.ts";
import { copyType } from "../copy.ts";
import { labelOf } from "../reference.ts";
import { spell } from "../type-parameters.ts";
import type { TypedClass } from "./typed-class.ts";

/** Statements that fail to compile unless the values of the class fit each type in `implements`. */
export function checkImplements({ context, syntax, parameters, value }: TypedClass): Code {
  const { template, interfaces, tag } = syntax;
  if (interfaces.length === 0) return undefined;
  const checks = interfaces.map(({ range: { start, end }, typeArguments }) => {
    const written = { start, end: typeArguments?.end ?? end };
    const range = sourceRange(template, written);
    const values = { class: tag, type: labelOf(context, range) };
    // A mistake in the type itself keeps the compiler's own words.
    const check = anchored(range, "\nself satisfies ", { code: "implements-unmet", values });
    return [check, copyType(context, template, written), ";"];
  });
  return code`\nvoid function ${spell(parameters).bounded}(self: ${value}) {${checks}\n};`;
}
