import { receiverOf } from "../../../../compiler/model/classes/own-members.ts";
import { isOverloadSignature } from "../../../../compiler/parse/body.ts";
import { declaresAbstract } from "../../../../compiler/parse/classes/class.ts";
import { constantsIn, isConstant } from "../../../../compiler/parse/classes/constants.ts";
import type { Method } from "../../../../compiler/parse/members.ts";
import { sourceRange } from "../../../../compiler/parse/template.ts";
import { tokensIn } from "../../../../compiler/parse/typeclasses/type.ts";
import { anchored, type Code, code, quiet, quote, union } from "../code.ts";
import { copyComments, copyMethod } from "../copy.ts";
import { addTypeParameters, ownTypeParameters, spell } from "../type-parameters.ts";
import { firstWins, omit } from "../merge.ts";
import { probe } from "../probe.ts";
import { typeCheckResult } from "./checks.ts";
import { declareConstant } from "./constants.ts";
import { callsUnknown, returnsUpdate, THIS_TYPE, typeReceiver, VIA_TYPE } from "./receiver.ts";
import { choosesLiteral } from "./results.ts";
import type { TypedClass } from "./typed-class.ts";
import { typeHookData } from "./versions.ts";

/** One for each name: the implementation, or the last signature of an abstract method. */
export function methodsOf({ syntax }: TypedClass): Method[] {
  const methods = syntax.members.filter((member) => member.kind === "method");
  const declared = methods.filter((method) => !isOverloadSignature(method));
  return [...new Map(declared.map((method) => [method.name, method])).values()];
}

export function isDispatched(method: Method): boolean {
  return receiverOf(method) !== undefined && !method.modifiers.includes("private");
}

/** Whether the compiler infers a narrower result than the user may mean, so that an override is not held to it. */
export function hasNarrowResult(method: Method): boolean {
  return returnsUpdate(method) || (!method.annotation && choosesLiteral(method));
}

/** The methods and static functions, as members of a class that take the value first. */
export function declareFunctions(typed: TypedClass): Code {
  const { context, syntax, stem, parents, parameters, value } = typed;
  const { template, header, members } = syntax;
  const own = members.map((member, index) => {
    if (member.kind === "field" && !isConstant(member)) return undefined;
    const declared =
      member.kind === "field" ? declareConstant(typed, member) : declareFunction(typed, member);
    const comments = copyComments(context, template, members[index - 1]?.range.end ?? header.end, member);
    return [comments, anchored(sourceRange(template, member.nameRange), declared)];
  });
  // Renaming follows a method from class to class only if the base type has it too.
  const replaced = context.forEditor
    ? []
    : [...methodsOf(typed), ...constantsIn(members)].map(({ name }) => quote(name));
  const callsSuper = members.some(({ receiverUses }) =>
    receiverUses.some(({ keyword }) => keyword === "super"),
  );
  const callsOut = members.some(({ receiverUses }) =>
    receiverUses.some((use) => context.forEditor || callsUnknown(typed, use)),
  );
  const inherited = inheritedFunctions(typed);
  return [
    code`\nabstract class ${stem}$Functions {${own}\n}`,
    parents.length > 0 && [
      callsSuper && code`\nconst ${stem}$super = null! as classy$Super<${inherited}>;`,
      quiet(code`\ninterface ${stem}$Functions extends ${omit(inherited, ['"new"', ...replaced])} {}`),
    ],
    callsOut &&
      quiet(
        code`\ntype ${stem}$Methods${spell(parameters).bounded} = classy$.Methods<${stem}$Dispatch, ${value}>;`,
      ),
  ];
}

/**
 * An implementation in a later parent beats an abstract declaration in an earlier one. That matters only in a class
 * that leaves other methods open, where a call of the declaration is refused.
 */
function inheritedFunctions(typed: TypedClass): Code {
  const functions = typed.parents.map(({ link }, index) => {
    const later = typed.parents.slice(index + 1).map((other) => `classy$Implemented<${other.link}>`);
    const all = `${link}["functions"]`;
    return later.length > 0 && declaresAbstract(typed.syntax)
      ? omit(all, [code`${link}["open"][0] & (${union(later)})`])
      : all;
  });
  return firstWins(functions);
}

export function probeInherited(typed: TypedClass): Code {
  const { context, syntax, stem, parents } = typed;
  if (parents.length === 0) return undefined;
  const inherited = inheritedFunctions(typed);
  return [
    probe(context, syntax.template, "overridable", inherited, `${stem}$Link["methods"]`),
    probe(context, syntax.template, "unimplemented", inherited, `${stem}$Link["open"][0]`),
  ];
}

function declareFunction(typed: TypedClass, method: Method): Code {
  const { edits, isPolymorphic } = typeReceiver(typed, method);
  const { template } = typed.syntax;
  const own = ownTypeParameters(template, method);
  const hasReceiver = receiverOf(method) !== undefined;
  const words = hasReceiver || typed.parameters.length === 0 ? undefined : tokensIn(template, method.range);
  const isGeneric =
    !words ||
    typed.parameters.some(({ name }) => !own.includes(name) && words.some(({ text }) => text === name));
  // The default applies only when a caller spells out the method's own type arguments, which turns inference off.
  const added = typed.parameters
    .filter(({ name }) => isGeneric && !own.includes(name))
    .map(({ bounded }): Code => [bounded, own.length > 0 && " = any"]);
  const mayBeLeftOut = own.length + added.length > 0;
  if (isPolymorphic)
    added.push(code`${THIS_TYPE} extends ${typed.value}${mayBeLeftOut && code` = ${typed.value}`}`);
  if (hasReceiver && returnsUpdate(method)) added.push(`${VIA_TYPE} = false`);
  return copyMethod(typed.context, template, method, [
    ...edits,
    ...typeCheckResult(method),
    ...typeHookData(typed, method),
    ...addTypeParameters(template, method, added),
  ]);
}
