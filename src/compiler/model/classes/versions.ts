import type { Declaration } from "../../module/scope.ts";
import { isConstant } from "../../parse/classes/constants.ts";
import { decoratorsNamed, earlierNamesOf } from "../../parse/classes/versions.ts";
import type { Decorator, Member } from "../../parse/members.ts";
import { failAt } from "../../parse/template.ts";
import { addCheck } from "./checks.ts";
import { type ClassModel, lineageOf, type MethodModel } from "./class-model.ts";

const RESERVED_NAMES = ["", "__struct__", "__proto__"];

/** The functions of the class itself that are marked `@upgrade`, `@fallback` or `@check`. */
export function hooksOf(
  { ownMethods }: ClassModel,
  decorator: "upgrade" | "fallback" | "check",
): MethodModel[] {
  return [...ownMethods.values()].filter(({ syntax }) => decoratorsNamed(syntax, decorator).length > 0);
}

/** The tags that its values may carry. */
export function tagsOf({ tag, syntax }: ClassModel): string[] {
  return [tag, ...syntax.earlierTags.map(({ tag }) => tag)];
}

export function checkDecorators(model: ClassModel): void {
  const { template, members } = model.syntax;
  for (const member of members) {
    for (const decorator of member.decorators) {
      const { name, strings, range } = decorator;
      if (name === "upgrade" || name === "fallback") checkHook(model, member, decorator);
      else if (name === "check") addCheck(model, member, decorator);
      // What it names is checked with the type classes.
      else if (name === "skip") continue;
      else if (name !== "was") failAt(template, "class-decorator", range);
      else if (member.kind !== "field" || isConstant(member))
        failAt(template, "earlier-name-misplaced", range);
      else if (!strings?.length || strings.some((each) => RESERVED_NAMES.includes(each ?? "")))
        failAt(template, "earlier-name-invalid", range, { name: member.name });
    }
  }
  const [first, second] = hooksOf(model, "fallback");
  if (first && second) {
    const values = { class: model.tag, name: first.syntax.name };
    failAt(template, "fallback-repeated", second.syntax.decorators[0]!.range, values);
  }
}

function checkHook(model: ClassModel, member: Member, decorator: Decorator): void {
  const { template } = model.syntax;
  const refuse = (reason: string): never =>
    failAt(template, "hook-invalid", decorator.range, { decorator: decorator.name, reason });
  if (decorator.strings) refuse("takes no parentheses");
  if (member.kind === "field" || model.ownMethods.get(member.name)?.receiver)
    refuse("marks a static function, since there is no value yet");
  else if (!member.body) refuse("marks a function with a body");
  else if (member.isAsync || member.isGenerator)
    refuse("cannot mark an async function or a generator, since decode does not wait");
  if (member.decorators.length > 1) refuse("must be the only decorator of its function");
}

/** A field keeps its earlier names in a subclass, even one that declares it again. */
export function inheritEarlierNames(model: ClassModel): void {
  const { earlierNames, fields, ownFields, parents, syntax } = model;
  const own = ownFields.map(({ syntax }) => [syntax.name, earlierNamesOf(syntax)] as const);
  const inherited = parents.flatMap(({ model }) => [...(model?.earlierNames ?? [])]);
  for (const [field, names] of [...own, ...inherited]) {
    for (const name of names) {
      if (fields.has(name)) {
        const culprit = ownFields.find(({ syntax }) => syntax.name === name || syntax.name === field);
        const range = culprit?.syntax.nameRange ?? parents.at(-1)!.syntax.range;
        failAt(syntax.template, "earlier-name-taken", range, { name, field, class: model.tag });
      }
      earlierNames.set(field, (earlierNames.get(field) ?? new Set<string>()).add(name));
    }
  }
}

/** Refuses an earlier tag that the class itself, or another with an ancestor in common, has or had. */
export function checkEarlierTags(models: readonly ClassModel[]): void {
  for (const model of models) {
    const { template, earlierTags } = model.syntax;
    if (earlierTags.length === 0) continue;
    const roots = ancestryOf(model);
    for (const { tag, range } of earlierTags) {
      const rival = models.find((other) => {
        const known = tagsOf(other).slice(Number(other.syntax.hasComputedTag));
        const uses = known.filter((each) => each === tag).length;
        return uses > Number(other === model) && [...ancestryOf(other)].some((each) => roots.has(each));
      });
      if (rival) failAt(template, "earlier-tag-taken", range, { tag, class: rival.tag });
    }
  }
}

/** The class, its ancestors in this file, and the imports that they extend. */
function ancestryOf(model: ClassModel): Set<ClassModel | Declaration> {
  const lineage = [...lineageOf(model)];
  const declarations = lineage.flatMap(({ parents }) =>
    parents.flatMap(({ declaration }) => declaration ?? []),
  );
  return new Set([...lineage, ...declarations.filter(({ kind }) => kind === "import")]);
}
