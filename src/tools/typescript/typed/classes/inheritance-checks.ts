import type { Range } from "../../../../compiler/diagnostics/range.ts";
import type { ClassModel } from "../../../../compiler/model/classes/class-model.ts";
import { sourceRange } from "../../../../compiler/parse/template.ts";
import { anchored, type Code, code, echo, quiet, quote, union } from "../code.ts";
import { spell } from "../type-parameters.ts";
import { fieldsOf, statesItsType } from "./fields.ts";
import { isDispatched, methodsOf } from "./functions.ts";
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
      checkOverrides(typed, parent, known),
      index > 0 && checkAgreement(typed, parent),
    ];
  });
  return code`\nvoid function ${spell(parameters).bounded}(self: ${value}) {${checks}\n};`;
}

function checkParent(typed: TypedClass, { entity, link, label, range }: TypedParent): Code {
  const { syntax, stem } = typed;
  const isAbstract =
    syntax.header.clauses.has("abstract") ||
    syntax.members.some(({ modifiers }) => modifiers.includes("abstract"));
  const open = isAbstract ? "never" : `${stem}$Link["open"]`;
  const check = code`\n0 satisfies classy$.Unless<classy$.ParentProblems<typeof ${echo(entity)}, ${link}["open"], ${open}>>;`;
  return anchored(range, check, { values: { class: syntax.tag, parent: label } });
}

function checkOverrides(typed: TypedClass, parent: TypedParent, known: ClassModel | undefined): Code {
  const { syntax, stem } = typed;
  const overriding = (name: string, at: Range, check: Code): Code =>
    anchored(sourceRange(syntax.template, at), ["\n", check], {
      code: "override-incompatible",
      values: { class: syntax.tag, name, parent: parent.label },
    });
  const fields = fieldsOf(typed)
    .filter((field) => statesItsType(typed, field) && (!known || known.fields.has(field.name)))
    .map(({ name, nameRange }) =>
      overriding(
        name,
        nameRange,
        code`self[${quote(name)}] satisfies classy$Member<${parent.value}, ${quote(name)}, unknown>;`,
      ),
    );
  // A value that does not fit the parent is the fault of a field, where it is reported.
  const self = quiet("self");
  const methods = methodsOf(typed)
    .filter((method) => isDispatched(method) && (!known || known.methods.has(method.name)))
    .map(({ name, nameRange }) => {
      const inherited = `<${parent.link}, ${quote(name)}>`;
      const own = `${stem}$Functions.prototype[${quote(name)}]`;
      return overriding(
        name,
        nameRange,
        code`(null! as classy$.Overriding${inherited})(${self}, null! as classy$.Method${inherited}).method = ${own};`,
      );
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
null! as classy$.Bound<${stem}$Link, ${methods}> satisfies classy$.Bound<${link}, ${methods}>;`;
  return anchored(range, checks, { code: "parents-disagree", values: { class: syntax.tag, parent: label } });
}
