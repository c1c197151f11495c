import { type Declaration, variableScope } from "../../module/scope.ts";
import type { Site } from "../../module/sites.ts";
import type { ClassSyntax } from "../../parse/classes/class.ts";
import { failAt } from "../../parse/template.ts";
import { useOperand } from "../names.ts";
import type { ClassModel, Parent } from "./class-model.ts";

/** Finds what the file knows of each parent. `modelOf` gives the class that a site defines, if it can be had yet. */
export function resolveParents(
  { template, tag, parents }: ClassSyntax,
  modelOf: (site: Site) => ClassModel | undefined,
): Parent[] {
  const { module, site } = template;
  const seen = new Set<Declaration>();
  return parents.map((syntax) => {
    const declaration = useOperand(template, syntax);
    if (!declaration) return { syntax };
    const values = { parent: declaration.name, class: site.variableName ?? tag };
    if (seen.has(declaration)) failAt(template, "parent-repeated", syntax.range, values);
    seen.add(declaration);
    if (declaration.kind === "native-class") failAt(template, "parent-native", syntax.range, values);

    const definition = module.definitions.get(declaration);
    if (!definition) return { syntax, declaration };
    const { macro } = definition;
    if (macro !== "defclass") failAt(template, "parent-not-a-class", syntax.range, { ...values, macro });
    // A function may run after a parent further down has been defined; other code cannot.
    const runsInOrder = variableScope(site.scope) === variableScope(definition.scope);
    if (runsInOrder && definition.range.start >= site.range.start) {
      failAt(template, "parent-defined-later", syntax.range, values);
    }
    return { syntax, declaration, model: modelOf(definition) };
  });
}
