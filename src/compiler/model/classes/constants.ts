import { resolve, variableScope } from "../../module/scope.ts";
import { failAt } from "../../parse/template.ts";
import type { Token } from "../../parse/tokens.ts";
import { tokensIn } from "../../parse/typeclasses/type.ts";
import type { NameUse } from "../../parse/uses.ts";
import type { ClassModel, FieldModel } from "./class-model.ts";

export function isPrivateConstant({ syntax }: FieldModel): boolean {
  return syntax.modifiers.includes("private");
}

/** Constants are inherited as static functions are, and either may replace the other. */
export function inheritConstants(model: ClassModel): void {
  const { constants, methods, ownConstants, parents, syntax } = model;
  const isImplemented = (owner: ClassModel | undefined, name: string): boolean =>
    owner?.methods.get(name)?.isAbstract === false;
  parents.forEach((parent, index) => {
    for (const [name, constant] of parent.model?.constants ?? []) {
      const isHidden =
        constants.has(name) ||
        methods.get(name)?.owner === model ||
        parents.slice(0, index).some(({ model }) => !model?.isComplete || isImplemented(model, name));
      if (!isHidden) constants.set(name, constant);
    }
  });
  for (const [name, constant] of ownConstants)
    if (!isPrivateConstant(constant)) constants.set(name, constant);

  for (const [name, constant] of constants) {
    methods.delete(name);
    const parent = parents.find((parent) => parent.model?.dispatchers.has(name));
    if (!parent?.model) continue;
    const range = constant.owner === model ? constant.syntax.nameRange : parent.syntax.range;
    const values = { class: model.tag, name, parent: parent.model.tag };
    failAt(syntax.template, "constant-overrides-method", range, values);
  }
}

/** Refuses a constant that would throw as the module loads, since it reads what is defined after it. */
export function checkConstantOrder({ ownConstants, syntax: { template } }: ClassModel): void {
  const { module, site } = template;
  for (const { syntax } of ownConstants.values()) {
    if (mayHoldFunction(tokensIn(template, syntax.value!.range))) continue;
    const laterName = ({ name, member }: NameUse): string | undefined => {
      if (name === undefined) return undefined;
      if (name === site.variableName) {
        const other = member && ownConstants.get(member.name)?.syntax;
        return other && other.range.start >= syntax.range.start ? `${name}.${other.name}` : undefined;
      }
      const declaration = resolve(site.scope, name);
      const definition = declaration && module.definitions.get(declaration);
      const runsInOrder = definition && variableScope(definition.scope) === variableScope(site.scope);
      return runsInOrder && definition.range.start > site.range.start ? name : undefined;
    };
    for (const use of syntax.nameUses) {
      const later = laterName(use);
      if (later) failAt(template, "constant-too-early", use.range, { name: syntax.name, later });
    }
  }
}

/** What a function names may be defined by the time it is called. */
function mayHoldFunction(tokens: readonly Token[]): boolean {
  return tokens.some(
    ({ text }, index) =>
      text === "=>" ||
      text === "class" ||
      (tokens[index - 1]?.text === ")" && (text === "{" || text === ":")),
  );
}
