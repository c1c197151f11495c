import type { LightImports } from "../../model/typeclasses/light.ts";
import type { InstanceBranch, InstanceModel } from "../../model/typeclasses/models.ts";
import { membersOf, type TypeModel } from "../../model/typeclasses/types.ts";
import { blockObject, type Code, code, join, PURE } from "../code.ts";
import type { Context } from "../context.ts";
import { anchored, copy } from "../copy.ts";
import { helper, type HelperName } from "../helpers.ts";
import { quote } from "../literals.ts";
import { origin, repeatableSite } from "../origin.ts";
import { emitMatching } from "./matching.ts";
import { emitFactory, emitMethod, selfName } from "./methods.ts";
import { emitType, list } from "./types.ts";

export function emitInstance(
  context: Context,
  { site, argument, use, branches, isLocal }: InstanceModel,
  lights: LightImports,
): Code {
  const { template, headRange } = branches[0]!.syntax;
  const self = selfName(context, template);
  const chain = branches.map((branch) => emitBranch(context, branch, self, isLocal));
  if (lights.has(use.declaration)) {
    const write = anchored(template, ".__classy__.write", headRange.start);
    return code`${argument}${write}(${join([origin(context), ...chain], ", ")})`;
  }
  const call = (name: HelperName): Code =>
    code`${anchored(template, helper(context, name), headRange.start)}(${join([argument, origin(context), ...chain], ", ")})`;
  if (!isLocal) return call(argument.string === undefined ? "instance" : "optionalInstance");
  const instance = code`${PURE}${call("localInstance")}`;
  if (!context.options.laws) return instance;
  return code`${PURE}${helper(context, "listLocal")}(${instance}, ${origin(context)}, ${quote(site.variableName ?? "")})`;
}

function emitBranch(context: Context, branch: InstanceBranch, self: string, isLocal: boolean): Code {
  const { syntax, head, prerequisites, dictionaries, methods, samples, isDerived } = branch;
  const { template } = syntax;
  const properties: Code[] = [code`for: ${list(head.map((type) => emitType(template, type)))}`];
  if (!isLocal) properties.push(...emitMatching(context, branch));
  if (prerequisites.length > 0) {
    const constraints = prerequisites.map(({ syntax: { operand }, types }) =>
      list([copy(template, operand.range), ...types.map((type) => emitType(template, type))]),
    );
    properties.push(
      code`where: ${helper(context, "where")}(${join([list(dictionaries.map(quote)), ...constraints], ", ")})`,
    );
  }
  const site = isLocal ? undefined : repeatableSite(context, template.site);
  if (site !== undefined) properties.push(`variant: "${site}"`);
  if (isDerived) properties.push(`derive: ${helper(context, deriverFor(head))}`);
  const factory = (members: Code[]): Code => emitFactory([self, ...dictionaries], members);
  if (methods.length > 0)
    properties.push(code`methods: ${factory(methods.map((method) => emitMethod(template, method, self)))}`);
  const extras = [
    ...(syntax.header.clauses.has("lawless") ? ["lawless: true"] : []),
    ...(samples ? [emitMethod(template, samples, self, "samples")] : []),
  ];
  if (extras.length > 0 && context.options.laws) properties.push(code`extras: ${factory(extras)}`);
  return blockObject(properties, 0);
}

function deriverFor(head: readonly TypeModel[]): HelperName {
  if (head.length > 1) return "derivedIso";
  return head.flatMap(membersOf).some(({ kind }) => kind === "named") ? "derivedDescribed" : "derived";
}
