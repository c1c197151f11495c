import { hasChecks } from "../../model/classes/checks.ts";
import type { ClassModel, MethodModel } from "../../model/classes/class-model.ts";
import { hooksOf } from "../../model/classes/versions.ts";
import { inferredFields } from "../../model/typeclasses/inferred.ts";
import { type Code, code, inlineObject, lines } from "../code.ts";
import { anchored } from "../copy.ts";
import { helper } from "../helpers.ts";
import { propertyAccess, propertyKey, quote } from "../literals.ts";
import { emitGetters } from "./constants.ts";
import { type ClassContext, methodName } from "./names.ts";

/** The `versions` of a definition, if the class has constants, checks, or anything to say about data that older or newer code wrote. */
export function emitVersions(
  context: ClassContext,
  model: ClassModel,
  parameters: readonly string[],
): Code[] {
  const { template, earlierTags } = model.syntax;
  const list = (names: Iterable<string>): string => `[${[...names].map(quote).join(", ")}]`;
  const was = ({ syntax }: ClassModel): string => list(syntax.earlierTags.map(({ tag }) => tag));
  const lists = (entries: Iterable<[string, Iterable<string>]>): Code =>
    inlineObject([...entries].map(([field, names]) => `${propertyKey(field)}: ${list(names)}`));
  const hook = (method: MethodModel): string =>
    method.isPrivate ? methodName(context, method) : `made${propertyAccess(method.syntax.name)}`;

  const statements = emitGetters(context, model);
  if (earlierTags[0]) {
    const callee = helper(context, model.isFlat ? "earlierTags" : "linkEarlierTags");
    statements.push(code`${anchored(template, callee, earlierTags[0].range.start)}(made, ${was(model)});`);
  }
  for (const descendant of model.family.slice(1)) {
    if (descendant.syntax.earlierTags.length === 0) continue;
    const callee = helper(context, "aliasTags");
    statements.push(`${callee}(made.__classy__, ${quote(descendant.tag)}, ${was(descendant)});`);
  }
  if (model.earlierNames.size > 0) {
    statements.push(code`${helper(context, "earlierNames")}(made, ${lists(model.earlierNames)});`);
  }
  const inferred = inferredFields(model, parameters);
  if (inferred.length > 0) statements.push(code`made.__classy__.inferred = ${lists(inferred)};`);
  if (hasChecks(model)) {
    const entries = hooksOf(model, "check").map((each) => `${propertyKey(each.syntax.name)}: ${hook(each)}`);
    statements.push(code`${helper(context, "addChecks")}(made, ${inlineObject(entries)});`);
  }
  const upgrades = hooksOf(model, "upgrade").map(hook);
  if (upgrades.length > 0) statements.push(`made.__classy__.upgrades = [${upgrades.join(", ")}];`);
  const [fallback] = hooksOf(model, "fallback");
  if (fallback) statements.push(`made.__classy__.fallback = ${hook(fallback)};`);
  return statements.length > 0 ? [code`versions(made) {${lines(statements, 2)}${lines(["}"], 1)}`] : [];
}
