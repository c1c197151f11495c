import { fail } from "../../diagnostics/error.ts";
import { type Declaration, resolve } from "../../module/scope.ts";
import type { Site } from "../../module/sites.ts";
import { checkNesting } from "../../parse/nesting.ts";
import type { Operand } from "../../parse/operand.ts";
import { readTemplate, sourceRange, type Template } from "../../parse/template.ts";
import { tokenize } from "../../parse/tokens.ts";
import { parseTypes } from "../../parse/typeclasses/type.ts";
import { checkTypeCount, type Definitions, useArgument } from "./definitions.ts";
import type { SummonModel } from "./models.ts";
import { isClass, modelType, partsOf } from "./types.ts";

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

/** Only a file with such a hole pays for instances in holes, so what is plainly a type is left out, as a global like `URL` is. */
export function mayHoldInstance({ module, site }: Template, { hole, root, isDotted }: Operand): boolean {
  if (!hole || root === undefined || isDotted) return hole !== undefined;
  const declaration = resolve(site.scope, root);
  if (!declaration) return !/^[A-Z]/.test(root);
  const isEnum = module.types.some(
    ({ kind, name, scope }) => kind === "enum" && name === root && scope === declaration.scope,
  );
  return (
    !isEnum && !isClass(module, declaration) && module.definitions.get(declaration)?.macro !== "deftypeclass"
  );
}
