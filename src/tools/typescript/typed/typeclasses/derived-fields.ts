import {
  type ClassModel,
  type FieldModel,
  lineageOf,
} from "../../../../compiler/model/classes/class-model.ts";
import { describedParts } from "../../../../compiler/model/typeclasses/described.ts";
import type { Deriving } from "../../../../compiler/model/typeclasses/models.ts";
import { builtInName, isClass, wordOf } from "../../../../compiler/model/typeclasses/types.ts";
import { PACKAGE_NAME } from "../../../../compiler/module/imports.ts";
import { resolve } from "../../../../compiler/module/scope.ts";
import type { Site } from "../../../../compiler/module/sites.ts";
import type { Field } from "../../../../compiler/parse/members.ts";
import { sourceRange, textOf } from "../../../../compiler/parse/template.ts";
import type { TypeClassSyntax } from "../../../../compiler/parse/typeclasses/type-class.ts";
import {
  listItems,
  parseAnnotation,
  tokensIn,
  type TypeExpression,
} from "../../../../compiler/parse/typeclasses/type.ts";
import { anchored, type Code, code, echo, quiet, quote, union } from "../code.ts";
import type { Context } from "../context.ts";
import { isEntityName } from "../copy.ts";
import { labelOf, type References } from "../reference.ts";
import { methodsOf } from "./methods.ts";
import { partsOf as expressionsIn, typeOf } from "./types.ts";

/** Types that nearly every type class has. A subclass with no others is not worth a search for what is derived. */
const COMMON = ["number", "string", "boolean", "null", "undefined", "Array", "literal", "tuple", "union"];

/** What the `product` hook asks of a field, as far as its text shows. `classy$.DerivedFieldProblems` reads this. */
export function fieldUseOf({ moduleName }: Context, syntax: TypeClassSyntax): string {
  const hook = methodsOf(syntax, "derive").find(({ name }) => name === "product");
  if (!hook) return "none";
  if (moduleName.startsWith(`${PACKAGE_NAME}/`)) return "always";
  const words = tokensIn(syntax.template, hook.range).map(({ text }) => text);
  return ["layers", "instance"].find((word) => words.includes(word)) ?? "none";
}

/** The items of a `deriving` clause that go field by field. A `via` also serves the superclasses before it. */
export function byFields<Item extends { readonly via?: unknown }>(items: readonly Item[]): Item[] {
  return items.slice(items.findLastIndex(({ via }) => via) + 1);
}

/** The types of a class's values, and of what its `@skip` decorators say. */
export interface Derivable {
  readonly value: Code;
  readonly skipped: Code;
}

/** Checks each field against what the class and its ancestors derive. */
export function checkDerivedFields(references: References, model: ClassModel, derivable: Derivable): Code {
  const { value, skipped } = derivable;
  const { context } = references;
  const { template } = model.syntax;
  const derivedBy = (owner: ClassModel): Deriving[] =>
    byFields(context.model!.derivings.get(owner.syntax.template.site) ?? []);
  const own = derivedBy(model).map(({ syntax }) => references.inTemplate(template, syntax.operand.range));
  const above = [...lineageOf(model)]
    .slice(1)
    .flatMap((owner) => derivedBy(owner).map(({ use }) => ({ use, label: labelOf(context, use.range) })))
    .filter(({ label }) => isEntityName(label) && !own.some((each) => each.label === label))
    .filter(({ use, label }) => resolve(template.site.scope, label) === use.declaration)
    .map(({ label }) => `typeof ${label}.__classy__`);
  if (own.length + above.length === 0 && model.isComplete) return undefined;

  const ownLinks = own.map(({ entity }) => echo(code`typeof ${entity}.__classy__`));
  const fields = model.ownFields.map((field) => {
    const isSearched = !model.isComplete && isUnusual(context, field);
    const inherited = isSearched ? [...above, code`classy$.DerivedAbove<${value}>`] : above;
    if (own.length + inherited.length === 0) return undefined;
    const by = foundBy(context, template.site, model, field);
    const question = code`${value}, ${skipped}, ${quote(field.syntax.name)}, ${by}${layersOf(references, model, field.syntax)}`;
    const problems = [
      ...(own.length > 0 ? [code`classy$.DerivedFieldProblems<${union(ownLinks)}, ${question}>`] : []),
      ...(inherited.length > 0
        ? [code`classy$.InheritedFieldProblems<${union(inherited)}, ${question}>`]
        : []),
    ];
    return anchored(sourceRange(template, field.syntax.nameRange), refuse(problems), {
      values: { class: model.tag },
    });
  });
  const inheritedFields = own.map(({ range }, index) => {
    const check = checkAllFields(context, template.site, ownLinks[index], derivable, model, model.ownFields);
    return anchored(range, check, { values: { class: model.tag } });
  });
  return [fields, model.parents.length > 0 && inheritedFields];
}

/** One check for the fields of a class, which may be of another file, but for those that have their own. */
export function checkAllFields(
  context: Context,
  site: Site,
  link: Code,
  { value, skipped }: Derivable,
  model: ClassModel | undefined,
  checked: readonly FieldModel[] = [],
): Code {
  const others = [...(model?.fields.values() ?? [])].filter((field) => !checked.includes(field));
  const names = union([...checked, ...others].map(({ syntax }) => quote(syntax.name)));
  const questions = others.map(
    (field): Code => `${quote(field.syntax.name)}, ${foundBy(context, site, model!, field)}`,
  );
  if (!model?.isComplete) questions.push(code`classy$.OtherFields<${value}, ${names}>, "value"`);
  return refuse(
    questions.map(
      (question) => code`classy$.DerivedFieldProblems<${link}, ${value}, ${skipped}, ${question}>`,
    ),
  );
}

function refuse(problems: readonly Code[]): Code {
  return problems.length > 0 && code`\n0 satisfies classy$.Unless<${union(problems)}>;`;
}

function isUnusual({ model }: Context, { owner, syntax }: FieldModel): boolean {
  const type = model!.fieldTypes.get(owner)?.types.get(syntax.name);
  if (!type) return syntax.annotation !== undefined;
  return describedParts(type).some(({ head }) => !head.startsWith("$") && !COMMON.includes(head));
}

/** `"field"` only where the running program goes by the annotation alone, and the compiler's type says the same. */
function foundBy(context: Context, site: Site, model: ClassModel, { owner, syntax }: FieldModel): string {
  const { template } = owner.syntax;
  const known = context.model!.fieldTypes.get(owner);
  const type = known?.types.get(syntax.name);
  // The subclasses of an abstract class may each narrow the field.
  if (!type || known!.description.fields.has(syntax) || model.isAbstract) return '"value"';
  const parts = describedParts(type);
  const holes = parts.filter(({ operand }) => operand?.hole);
  const isExact =
    parts.every(({ head }) => head !== "?" && !head.startsWith("$")) &&
    holes.every(({ text, declaration }) => isEntityName(text) && resolve(site.scope, text) === declaration) &&
    !/readonly/i.test(textOf(template, syntax.annotation!));
  if (!isExact) return '"value"';
  return holes.length > 0
    ? `classy$.FoundBy<${holes.map(({ text }) => `typeof ${text}`).join(" | ")}>`
    : '"field"';
}

/** A further type argument, if there are classes or built-in types around the last type parameter in the field. */
function layersOf(references: References, model: ClassModel, { annotation }: Field): Code {
  const { template, parents } = model.syntax;
  const names = references.context.model!.fieldTypes.get(model)?.parameters ?? [];
  if (!annotation || names.length === 0) return undefined;
  // `Err<E> extends Result<E, never>` has no item.
  const passed = parents[0]?.typeArguments;
  const items = passed
    ? listItems(tokensIn(template, passed).slice(1, -1))
        .slice(-1)
        .flat()
        .map(({ text }) => text)
    : names.slice(-1);
  const isItem = (type: TypeExpression): boolean =>
    names.some((name) => name === wordOf(type) && items.includes(name));
  const isConstructor = (type: TypeExpression): boolean => {
    const word = wordOf(type);
    const declaration = word === undefined ? undefined : resolve(template.site.scope, word);
    if (declaration) return isClass(template.module, declaration);
    return type.kind === "array" || Boolean(type.operand?.hole) || builtInName(word ?? "") !== undefined;
  };
  const layers = expressionsIn(parseAnnotation(template, annotation))
    .filter((type) => isConstructor(type) && type.args.slice(-1).flatMap(expressionsIn).some(isItem))
    .map((type) => typeOf(references, template, type, { names, as: "any" }));
  return layers.length > 0 && quiet(echo(code`, ${union(layers)}`));
}
