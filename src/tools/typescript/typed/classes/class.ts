import type { ClassModel } from "../../../../compiler/model/classes/class-model.ts";
import type { ClassSyntax } from "../../../../compiler/parse/classes/class.ts";
import { sourceRange } from "../../../../compiler/parse/template.ts";
import { code } from "../code.ts";
import type { TypedSite } from "../context.ts";
import { assertion, nameDefinition } from "../names.ts";
import type { Placement } from "../placement.ts";
import type { References } from "../reference.ts";
import { checkDeriving } from "../typeclasses/deriving.ts";
import { checkFollowed, registerDeriving } from "../typeclasses/registry.ts";
import { checkSkips } from "../typeclasses/skips.ts";
import { spell, typeParametersOf } from "../type-parameters.ts";
import { checkVerdicts } from "./checks.ts";
import { declareClassObject } from "./class-object.ts";
import { checkConstants } from "./constants.ts";
import { declareFields } from "./fields.ts";
import { declareFunctions, methodsOf, probeInherited } from "./functions.ts";
import { checkImplements } from "./implements.ts";
import { checkInheritance } from "./inheritance-checks.ts";
import { declareLink } from "./inheritable.ts";
import { registerOverrides } from "./overrides.ts";
import { typeParents } from "./parents.ts";
import { resultsOf } from "./results.ts";
import type { SealedClass } from "./sealed-class.ts";
import { registerOpenAncestry, sealedParents } from "./sealed.ts";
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
  const above = sealedParents(context, syntax, model);
  const isSealed = site.isSealed || above.some(Boolean);
  const names = nameDefinition(context, site, placement, tag, isSealed ? "type" : "interface");
  const sealed: SealedClass | undefined = isSealed
    ? {
        ...names,
        syntax,
        placement,
        parents: above.map((parent) => parent?.template.site),
        tags: [],
        cases: [],
      }
    : undefined;
  if (sealed) context.sealed.set(site, sealed);
  const parameters = typeParametersOf(context, template, header);
  const spelled = spell(parameters);
  const parents = typeParents(
    references,
    syntax,
    names.stem,
    spelled,
    sealed && { tags: sealed.tags, above },
  );
  const typed: TypedClass = {
    context,
    references,
    syntax,
    parameters,
    parents,
    sealed,
    value: code`${names.type}${spelled.applied}`,
    ...names,
  };

  const classType = `${names.stem}$Class`;
  const range = site.argument?.range ?? site.nameRange;
  const identity = { start: range.start, end: range.end };
  const type = placement.isTopLevel ? classType : undefined;
  const [isNamed, derives] = [Boolean(site.argument), header.clauses.has("deriving")];
  const was = syntax.earlierTags.map(({ tag, range }) => ({ tag, range: sourceRange(template, range) }));
  const updates = methodsOf(typed).flatMap((method) =>
    !method.annotation && resultsOf(method).kept.length > 0 ? method.name : [],
  );
  if (!syntax.hasComputedTag)
    context.definitions.push({ kind: "class", tag, range: identity, isNamed, type, derives, was, updates });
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
      registerOverrides(typed, model, placement),
      checkConstants(typed, model),
      checkImplements(typed),
      checkVersions(typed, model),
      model && checkVerdicts(typed),
      checkSkips(references, syntax),
      probeInherited(typed),
      registerDeriving(references, syntax, `${names.stem}$Link["fields"]`, placement, sealed?.tags),
      registerOpenAncestry(typed),
      checkDeriving(typed, model, placement),
      checkFollowed(context, syntax, `${names.stem}$Link["fields"]`),
    ],
  };
}
