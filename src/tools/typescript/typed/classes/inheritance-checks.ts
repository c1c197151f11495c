import type { ClassModel } from "../../../../compiler/model/classes/class-model.ts";
import { accessedName, rangeOf } from "../../../../compiler/module/tree.ts";
import { outermost } from "../../../../compiler/module/walk.ts";
import { declaresAbstract } from "../../../../compiler/parse/classes/class.ts";
import type { Member } from "../../../../compiler/parse/members.ts";
import { sourceRange } from "../../../../compiler/parse/template.ts";
import { anchored, type Code, code, echo, quiet, quote, union } from "../code.ts";
import { spell } from "../type-parameters.ts";
import { fieldsOf, statesItsType } from "./fields.ts";
import { hasNarrowResult, isDispatched, methodsOf } from "./functions.ts";
import type { TypedParent } from "./parents.ts";
import type { TypedClass } from "./typed-class.ts";

/** Statements that fail to compile unless a value of the class can stand wherever one of a parent can. */
export function checkInheritance(typed: TypedClass, model: ClassModel | undefined): Code {
  const { parents, parameters, value } = typed;
  if (parents.length === 0) return undefined;
  const checks = parents.map((parent, index) => {
    // With every ancestor in this file, the model has made the checks that need no types.
    const known = model?.isComplete ? model.parents[index]!.model : undefined;
    return [
      !known && [checkParent(typed, parent), checkStatics(typed, parent)],
      checkOverrides(typed, parent, model?.parents[index]!.model, known !== undefined),
      index > 0 && checkAgreement(typed, parent),
    ];
  });
  const warnings = !model?.isComplete && [checkOverrideWords(typed), checkReads(typed, model)];
  return code`\nvoid function ${spell(parameters).bounded}(self: ${value}) {${checks}${warnings}\n};`;
}

/** Each member that says `override` replaces one of some parent's. */
function checkOverrideWords({ syntax, parents }: TypedClass): Code {
  const inherited = union(parents.map(({ link }) => `keyof ${link}["fields"] | keyof ${link}["functions"]`));
  return syntax.members
    .filter(({ isOverride }) => isOverride)
    .map(({ name, nameRange }) =>
      anchored(
        sourceRange(syntax.template, nameRange),
        code`\n0 satisfies classy$.Unless<classy$.OverrideProblems<${inherited}, ${quote(name)}>>;`,
        { values: { class: syntax.tag, name } },
      ),
    );
}

/** No `this.name` reads an inherited method, which the value does not hold. */
function checkReads({ syntax, stem }: TypedClass, model: ClassModel | undefined): Code {
  const isKnown = (name: string): boolean =>
    syntax.members.some((member) => member.name === name) ||
    Boolean(model?.fields.has(name) || model?.inherited.has(name));
  return syntax.members
    .flatMap(({ receiverUses }) => receiverUses)
    .map(({ keyword, call, path }) => {
      const access = outermost(path).parent?.node;
      if (keyword === "super" || call || !access || !("property" in access)) return undefined;
      const name = accessedName(access);
      if (name === undefined || isKnown(name)) return undefined;
      return anchored(
        sourceRange(syntax.template, rangeOf(access.property)),
        `\n0 satisfies classy$.Unless<classy$.ReadProblems<${stem}$Link, ${quote(name)}>>;`,
        { values: { class: syntax.tag, name } },
      );
    });
}

function checkParent(typed: TypedClass, { entity, link, label, range, isSealed }: TypedParent): Code {
  const { syntax, stem } = typed;
  const open = declaresAbstract(syntax) ? "never" : `${stem}$Link["open"]`;
  // Its own family may extend a sealed class.
  const parent = isSealed ? "unknown" : code`typeof ${echo(entity)}`;
  const check = code`\n0 satisfies classy$.Unless<classy$.ParentProblems<${parent}, ${link}["open"], ${open}>>;`;
  return anchored(range, check, { values: { class: syntax.tag, parent: label } });
}

/** `seen` is the parent if it is in this file, and `isComplete` says whether its ancestors are too. */
function checkOverrides(
  typed: TypedClass,
  parent: TypedParent,
  seen: ClassModel | undefined,
  isComplete: boolean,
): Code {
  const { syntax, stem } = typed;
  const overriding = ({ kind, name, nameRange }: Member, check: Code): Code =>
    anchored(sourceRange(syntax.template, nameRange), ["\n", check], {
      code: "override-incompatible",
      values: { class: syntax.tag, member: kind, name, parent: parent.label },
    });
  const fields = fieldsOf(typed)
    .filter((field) => statesItsType(typed, field) && (!isComplete || seen!.fields.has(field.name)))
    .map((field) => {
      const name = quote(field.name);
      return overriding(
        field,
        code`self[${name}] satisfies classy$Member<${parent.value}, ${name}, unknown>;`,
      );
    });
  const self = parent.applied ? code`null! as ${parent.applied}` : "self";
  const methods = methodsOf(typed)
    .filter((method) => isDispatched(method) && (!isComplete || seen!.methods.has(method.name)))
    .map((method) => {
      const inherited = `<${parent.link}, ${quote(method.name)}>`;
      const own = `${stem}$Functions.prototype[${quote(method.name)}]`;
      const replaced = seen?.methods.get(method.name)?.syntax;
      const isPlain = replaced && isDispatched(replaced) && !hasNarrowResult(replaced);
      const rule = isPlain ? "classy$.Replacement" : `classy$.Overriding${inherited}`;
      // A value that does not fit the parent is the fault of a field, where it is reported.
      const given = quiet(code`${self}, ${self}, null! as classy$.Method${inherited}`);
      return overriding(method, code`(null! as ${rule})(${given}).method = ${own};`);
    });
  return [fields, methods];
}

/** The parent's dispatcher would hand the value to a function that does not expect it. */
function checkStatics(typed: TypedClass, { link, label }: TypedParent): Code {
  const { template, tag } = typed.syntax;
  return methodsOf(typed)
    .filter(
      (method) => !isDispatched(method) && !method.modifiers.includes("private") && method.name !== "new",
    )
    .map(({ name, nameRange }) =>
      anchored(
        sourceRange(template, nameRange),
        `\n0 satisfies classy$.Unless<classy$.StaticProblems<${link}, ${quote(name)}>>;`,
        { values: { class: tag, name, parent: label } },
      ),
    );
}

/** What the class takes from an earlier parent must also suit this one. */
function checkAgreement(typed: TypedClass, { value, link, label, range }: TypedParent): Code {
  const { syntax, stem } = typed;
  const fields = union(['"__struct__"', ...fieldsOf(typed).map(({ name }) => quote(name))]);
  const methods = union(methodsOf(typed).map(({ name }) => quote(name)));
  const checks = code`
self satisfies globalThis.Omit<${value}, ${fields}>;
null! as classy$Bound<${stem}$Link, ${methods}> satisfies classy$Bound<${link}, ${methods}, classy$Member<${link}, "narrow", never>>;`;
  return anchored(range, checks, { code: "parents-disagree", values: { class: syntax.tag, parent: label } });
}
