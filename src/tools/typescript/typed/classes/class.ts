import type { ClassModel } from "../../../../compiler/model/classes/class-model.ts";
import type { ClassSyntax } from "../../../../compiler/parse/classes/class.ts";
import { sourceRange } from "../../../../compiler/parse/template.ts";
import { code } from "../code.ts";
import type { TypedSite } from "../context.ts";
import { assertion, nameDefinition } from "../names.ts";
import type { Placement } from "../placement.ts";
import type { References } from "../reference.ts";
import { checkFollowed, registerDeriving } from "../typeclasses/registry.ts";
import { spell, typeParametersOf } from "../type-parameters.ts";
import { declareClassObject } from "./class-object.ts";
import { declareFields } from "./fields.ts";
import { declareFunctions, probeInherited } from "./functions.ts";
import { checkInheritance } from "./inheritance-checks.ts";
import { declareLink } from "./link.ts";
import { typeParents } from "./parents.ts";
import type { TypedClass } from "./typed-class.ts";
import { checkVersions } from "./versions.ts";

export function typedClass(
  references: References,
  syntax: ClassSyntax,
  placement: Placement,
  model: ClassModel | undefined,
): TypedSite {
  const { context } = references;
  const { template, header, tag } = syntax;
  const { site } = template;
  const names = nameDefinition(context, site, placement, tag);
  const parameters = typeParametersOf(context, template, header);
  const spelled = spell(parameters);
  const parents = typeParents(references, syntax, names.stem, spelled);
  const typed: TypedClass = {
    context,
    references,
    syntax,
    parameters,
    parents,
    value: code`${names.type}${spelled.applied}`,
    ...names,
  };

  const classType = `${names.stem}$Class`;
  const range = site.argument?.range ?? site.nameRange;
  const identity = { start: range.start, end: range.end };
  const type = placement.isTopLevel ? classType : undefined;
  const [isNamed, derives] = [Boolean(site.argument), header.clauses.has("deriving")];
  const was = syntax.earlierTags.map(({ tag, range }) => ({ tag, range: sourceRange(template, range) }));
  if (!syntax.hasComputedTag)
    context.definitions.push({ kind: "class", tag, range: identity, isNamed, type, derives, was });
  const computed = syntax.hasComputedTag && code`(${context.copySource(range)})`;
  return {
    expression: assertion(context, site, classType, computed),
    statements: [
      parents.map(({ declarations }) => declarations),
      declareFields(typed),
      declareFunctions(typed),
      declareLink(typed, syntax.hasComputedTag ? site.nameRange : identity),
      declareClassObject(typed, model),
      checkInheritance(typed, model),
      checkVersions(typed, model),
      probeInherited(typed),
      registerDeriving(references, syntax, `${names.stem}$Link["fields"]`, placement),
      checkFollowed(context, syntax, `${names.stem}$Link["fields"]`),
    ],
  };
}
