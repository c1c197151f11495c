import { type Declaration, resolve } from "../../module/scope.ts";
import type { Site } from "../../module/sites.ts";
import { splitTokens } from "../../parse/header.ts";
import { checkNesting } from "../../parse/nesting.ts";
import type { Operand } from "../../parse/operand.ts";
import { failAt, readTemplate, sourceRange, type Template } from "../../parse/template.ts";
import { tokenize } from "../../parse/tokens.ts";
import { checkTypeCount, type Definitions, useArgument } from "./definitions.ts";
import type { SummonModel } from "./models.ts";
import { isClass } from "./types.ts";
import { checkHoles, describeWhole, isPlainWhole, namesValue, partsOfWhole } from "./whole-type.ts";

export function modelSummon(definitions: Definitions, site: Site): SummonModel {
  const { module } = definitions;
  const use = useArgument(definitions, site);
  const template = readTemplate(module, site, site.templates[0]!);
  checkNesting(template);
  const whole = { start: 0, end: template.text.length };
  const types = splitTokens([...tokenize(template.text)], ",").map((body) => {
    if (body.length === 0) failAt(template, "type-invalid", whole);
    return describeWhole(template, "", { parameters: [], body });
  });
  checkTypeCount(use, types.length, sourceRange(template, whole));
  checkHoles(template, types);

  const named = types.flatMap(partsOfWhole).filter(namesValue);
  const isFixed = (declaration: Declaration | undefined): boolean =>
    declaration?.scope === module.scope &&
    (declaration.kind === "import" || module.definitions.has(declaration));
  return {
    template,
    use,
    types,
    needsForms:
      !types.every(isPlainWhole) || named.some(({ operand }) => operand && mayHoldForms(template, operand)),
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
  const macro = module.definitions.get(declaration)?.macro;
  return !isEnum && !isClass(module, declaration) && macro !== "deftypeclass" && macro !== "deftype";
}

/** Whether it may be a `deftype` or a schema. An import outside a hole is most often a class, so it does not count. */
function mayHoldForms(template: Template, operand: Operand): boolean {
  const { module, site } = template;
  const declaration = operand.root === undefined ? undefined : resolve(site.scope, operand.root);
  const macro = declaration && module.definitions.get(declaration)?.macro;
  return macro === undefined ? mayHoldInstance(template, operand) : macro === "deftype";
}
