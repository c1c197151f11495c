import type { ClassModel } from "../../../../compiler/model/classes/class-model.ts";
import { earlierNamesOf } from "../../../../compiler/parse/classes/versions.ts";
import { splitTokens } from "../../../../compiler/parse/header.ts";
import type { Method } from "../../../../compiler/parse/members.ts";
import { sourceRange } from "../../../../compiler/parse/template.ts";
import { tokensIn } from "../../../../compiler/parse/typeclasses/type.ts";
import { anchored, type Code, quote } from "../code.ts";
import { type Edit, insertion } from "../copy.ts";
import type { TypedClass } from "./typed-class.ts";

/** A `[field, earlier name]` for each name in the class's own `@was` decorators. */
export function renamesOf({ syntax }: TypedClass): string[] {
  return syntax.members.flatMap((member) =>
    earlierNamesOf(member).map((name) => `[${quote(member.name)}, ${quote(name)}]`),
  );
}

/** Whether a field has an earlier name, or may inherit one from another file. */
export function mayHaveRenames(typed: TypedClass, model: ClassModel | undefined): boolean {
  if (model?.isComplete) return model.earlierNames.size > 0;
  return typed.parents.length > 0 || renamesOf(typed).length > 0;
}

function hookOf({ decorators }: Method): string | undefined {
  return decorators.find(({ name }) => name === "upgrade" || name === "fallback")?.name;
}

/** With no annotation, the parameter of a hook is an object that may hold anything. */
export function typeHookData({ syntax }: TypedClass, method: Method): Edit[] {
  const [data] = method.parameters;
  if (!hookOf(method) || !data || data.annotation || data.isRest) return [];
  const [binding] = splitTokens(tokensIn(syntax.template, data.range), "=");
  return [insertion(binding!.at(-1)!.end, ": { [key: string]: any }")];
}

/** Statements that fail to compile unless `decode` can call each hook, and no earlier name is a field's present one. */
export function checkVersions(typed: TypedClass, model: ClassModel | undefined): Code {
  const { syntax, stem, parents } = typed;
  const hooks = syntax.members.map((member) => {
    const decorator = member.kind === "method" && hookOf(member);
    if (!model || !decorator) return undefined;
    const [type, result] =
      decorator === "upgrade"
        ? ["object", "an object"]
        : [`${stem}$Link["fields"]`, `a value of ${syntax.tag} or of a subclass`];
    return anchored(
      sourceRange(syntax.template, member.nameRange),
      `\n${stem}$Functions.prototype[${quote(member.name)}] satisfies (data: any) => ${type};`,
      { code: "hook-incompatible", values: { decorator, name: member.name, result } },
    );
  });
  const names = `\n0 satisfies classy$.Unless<classy$.RenameProblems<${stem}$Link["renamed"], ${stem}$Link["fields"]>>;`;
  const seesAll = !model || model.isComplete;
  return [hooks, !seesAll && anchored(parents[0]!.range, names, { values: { class: syntax.tag } })];
}
