import type { ClassModel } from "../../../../compiler/model/classes/class-model.ts";
import { resolve } from "../../../../compiler/module/scope.ts";
import type { ClassSyntax } from "../../../../compiler/parse/classes/class.ts";
import { type Code, code } from "../code.ts";
import type { Context } from "../context.ts";
import { ASKED, register } from "../typeclasses/registry.ts";
import type { TypedClass } from "./typed-class.ts";

/** For each parent, its syntax if it is in a sealed family of this file. With no model, only those above are known. */
export function sealedParents(
  { module, sealed }: Context,
  { template, parents }: ClassSyntax,
  model: ClassModel | undefined,
): (ClassSyntax | undefined)[] {
  if (model) return model.parents.map((parent) => (parent.model?.isSealed ? parent.model.syntax : undefined));
  return parents.map(({ root, isDotted }) => {
    const declaration = root === undefined || isDotted ? undefined : resolve(template.site.scope, root);
    const site = declaration && module.definitions.get(declaration);
    return site && sealed.get(site)?.syntax;
  });
}

/** A literal tag does not show the ancestors that are not sealed, so any instance may be one of theirs. */
export function registerOpenAncestry({ context, syntax, sealed }: TypedClass): Code {
  if (!sealed?.parents.includes(undefined)) return undefined;
  const { site } = syntax.template;
  const head = code`[{ readonly __struct__: ${sealed.tags} }]`;
  const needs = code`${ASKED} extends ${head} ? [] : never`;
  return register(context, site, site.nameRange, { serves: "string", head, needs });
}
