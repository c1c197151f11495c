import { type Diagnostic, diagnose } from "../diagnostics/error.ts";
import { type ClassModel, classNameOf, isRequired, lineageOf } from "../model/classes/class-model.ts";
import type { TypeClassModel } from "../model/typeclasses/models.ts";
import { ancestryOf } from "../model/typeclasses/type-class.ts";
import type { Member } from "../parse/members.ts";
import { diagnoseAt, type Template, textOf } from "../parse/template.ts";

/** JavaScript looks for these on a value. */
const CONVERSIONS = ["toString", "toLocaleString", "toJSON", "valueOf"];

/** Members whose name or `override` promises what does not happen. */
export function warnOfClassMembers(model: ClassModel): Diagnostic[] {
  const { template, members } = model.syntax;
  const owner = classNameOf(model);
  const warnings: Diagnostic[] = [];
  for (const [name, { syntax, isPrivate }] of model.ownMethods) {
    const code =
      name === "then" ? "method-then" : CONVERSIONS.includes(name) ? "method-never-called" : undefined;
    // One that is spelled `static` does what it would on a native class.
    if (code && !isPrivate && !syntax.modifiers.includes("static"))
      warnings.push(diagnoseAt(template, code, syntax.nameRange, { name, class: owner }));
  }
  for (const { syntax } of model.ownFields.filter(isRequired)) {
    const { name, nameRange, annotation } = syntax;
    if (/(^|\|)\s*undefined\s*(\||$)/.test(withoutBrackets(textOf(template, annotation!))))
      warnings.push(diagnoseAt(template, "required-admits-undefined", nameRange, { name, class: owner }));
  }
  if (!model.isComplete || !members.some(({ isOverride }) => isOverride)) return warnings;
  const inherited = [...lineageOf(model)]
    .slice(1)
    .flatMap(({ syntax }) => syntax.members)
    .filter(({ name, modifiers }) => name !== "new" && !modifiers.includes("private"));
  return [...warnings, ...warnOfOverrides(template, members, inherited, owner)];
}

/** What is left is the outermost union, and not that of an item or of a function's result. */
function withoutBrackets(type: string): string {
  const shorter = type.replace(/=>[^]*|<[^<>]*>|\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}/, "_");
  return shorter === type ? type : withoutBrackets(shorter);
}

export function warnOfTypeClassMembers(model: TypeClassModel): Diagnostic[] {
  const { template, header, members, name } = model.syntax;
  const then = model.methods.get("then");
  const inherited = [...ancestryOf(model)].slice(1).flatMap(({ syntax }) => syntax.members);
  const isLawless = model.laws.length === 0 && !header.clauses.has("lawless");
  return [
    ...(isLawless ? [diagnose("typeclass-lawless", template.site.nameRange, { typeclass: name })] : []),
    ...(then?.owner === model
      ? [diagnoseAt(template, "method-then", then.syntax.nameRange, { class: name })]
      : []),
    ...(model.isComplete ? warnOfOverrides(template, members, inherited, name) : []),
  ];
}

function warnOfOverrides(
  template: Template,
  members: readonly Member[],
  inherited: readonly Member[],
  owner: string,
): Diagnostic[] {
  // Overloads give one warning.
  const marked = new Map(
    members.filter(({ isOverride }) => isOverride).map(({ name, nameRange }) => [name, nameRange]),
  );
  return [...marked]
    .filter(([name]) => !inherited.some((member) => member.name === name))
    .map(([name, range]) => diagnoseAt(template, "override-nothing", range, { name, class: owner }));
}
