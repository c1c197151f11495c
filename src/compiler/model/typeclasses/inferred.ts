import { tokensIn } from "../../parse/typeclasses/type.ts";
import type { ClassModel } from "../classes/class-model.ts";

/**
 * The fields with no written type whose default names type parameters, as `items = new Set<A>()` does, with those
 * parameters. Only TypeScript knows where in the field they stand.
 */
export function inferredFields(
  { syntax: { template }, ownFields }: ClassModel,
  parameters: readonly string[],
): [field: string, parameters: string[]][] {
  return ownFields.flatMap(({ syntax: { name, annotation, assertion, value } }) => {
    if (annotation || assertion || value?.kind !== "computed" || parameters.length === 0) return [];
    const tokens = tokensIn(template, value.range);
    const named = parameters.filter((parameter) =>
      tokens.some(({ text }, index) => text === parameter && tokens[index - 1]?.text !== "."),
    );
    return named.length > 0 ? [[name, named]] : [];
  });
}
