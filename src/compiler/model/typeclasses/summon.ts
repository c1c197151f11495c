import { fail } from "../../diagnostics/error.ts";
import type { Declaration } from "../../module/scope.ts";
import type { Site } from "../../module/sites.ts";
import { checkNesting } from "../../parse/nesting.ts";
import { readTemplate, sourceRange } from "../../parse/template.ts";
import { tokenize } from "../../parse/tokens.ts";
import { parseTypes } from "../../parse/typeclasses/type.ts";
import { checkTypeCount, type Definitions, useArgument } from "./definitions.ts";
import type { SummonModel } from "./models.ts";
import { modelType, partsOf } from "./types.ts";

export function modelSummon(definitions: Definitions, site: Site): SummonModel {
  const { module } = definitions;
  const use = useArgument(definitions, site);
  const template = readTemplate(module, site, site.templates[0]!);
  checkNesting(template);
  const whole = { start: 0, end: template.text.length };
  const types = parseTypes(template, [...tokenize(template.text)], whole).map((type) =>
    modelType(template, type, []),
  );
  checkTypeCount(use, types.length, sourceRange(template, whole));

  const named = types.flatMap(partsOf).filter(({ kind }) => kind === "named");
  const misplaced = template.segments.find(
    ({ hole }) => hole && !named.some(({ operand }) => operand!.hole === hole),
  );
  if (misplaced) fail("hole-misplaced", misplaced.source);
  const isFixed = (declaration: Declaration | undefined): boolean =>
    declaration?.scope === module.scope &&
    (declaration.kind === "import" || module.definitions.has(declaration));
  return {
    template,
    use,
    types,
    isConstant: isFixed(use.declaration) && named.every(({ declaration }) => isFixed(declaration)),
  };
}
