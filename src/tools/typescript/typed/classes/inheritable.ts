import type { Range } from "../../../../compiler/diagnostics/range.ts";
import { isRequired } from "../../../../compiler/model/classes/class-model.ts";
import type { Member } from "../../../../compiler/parse/members.ts";
import { anchored, type Code, code, join, quote, union } from "../code.ts";
import { skippedBy } from "../typeclasses/skips.ts";
import { fieldsOf } from "./fields.ts";
import { hasNarrowResult, isDispatched, methodsOf } from "./functions.ts";
import type { TypedClass } from "./typed-class.ts";
import { renamesOf } from "./versions.ts";

/** What subclasses read. Its name is anchored to `identity`, by which the check of a whole project finds it. */
export function declareLink(typed: TypedClass, identity: Range): Code {
  const { stem, type, parameters, sealed } = typed;
  const name = anchored(identity, `${stem}$Link`);
  if (parameters.length === 0)
    return code`\ntype ${name} = ${describe(typed, type)}${sealed && " & { sealed: true }"};`;
  // The widest value comes from `struct`, which depends on the link. Only an interface is lazy enough for that.
  const widest = `globalThis.ReturnType<${stem}$Class["struct"]>`;
  return code`\ninterface ${name} extends ${describe(typed, "unknown")} { fields: ${widest}${sealed && "; sealed: true"} }`;
}

function describe(typed: TypedClass, value: string): Code {
  const { context, stem, parents, syntax } = typed;
  const { site } = syntax.template;
  const id = quote(`${context.moduleName}#${stem}${site.scope.parent ? `@${site.range.start}` : ""}`);
  const [first = "never", ...others] = parents.map(({ link }) => link);
  const base = others.reduce((earlier, link) => `classy$Both<${earlier}, ${link}>`, first);

  const fields = fieldsOf(typed);
  const methods = methodsOf(typed).filter(isDispatched);
  const open = methods
    .filter(({ modifiers }) => modifiers.includes("abstract"))
    .map(({ name }) => `[${quote(name)}, ${quote(syntax.tag)}]`);
  const required = fields.filter((field) => isRequired({ syntax: field }));
  const unions = [namesOf(fields), namesOf(methods), namesOf(required), open].map(union);
  const rare = [
    renamesOf(typed),
    namesOf(methods.filter(hasNarrowResult)),
    skippedBy(typed.references, syntax),
  ];
  unions.push(...rare.slice(0, rare.findLastIndex((list) => list.length > 0) + 1).map(union));
  return code`classy$Link<${value}, ${stem}$Functions, ${id}, ${base}, ${join(unions, ", ")}>`;
}

function namesOf(members: readonly Member[]): string[] {
  return members.map(({ name }) => quote(name));
}
