import { fail } from "../../diagnostics/error.ts";
import type { Declaration } from "../../module/scope.ts";
import { sourceRange } from "../../parse/template.ts";
import { type ClassModel, lineageOf } from "./class-model.ts";

/** Refuses two classes with one tag that share an ancestor or a descendant, or of which one extends the other. */
export function checkTags(models: readonly ClassModel[]): void {
  const counts = new Map<string, number>();
  const known = models.filter(({ syntax }) => !syntax.hasComputedTag);
  for (const { tag } of known) counts.set(tag, (counts.get(tag) ?? 0) + 1);
  if (counts.size === known.length) return;

  // For each class, or parent from elsewhere: the classes with a shared tag among its ancestors or descendants.
  type Relatives = Map<ClassModel | Declaration, Map<string, ClassModel>>;
  const descendants: Relatives = new Map();
  const ancestors: Relatives = new Map();
  const add = (
    relatives: Relatives,
    key: ClassModel | Declaration,
    relative: ClassModel,
    at: ClassModel,
  ): void => {
    if (relative.syntax.hasComputedTag || counts.get(relative.tag) === 1) return;
    const byTag = relatives.get(key) ?? new Map<string, ClassModel>();
    const { argument, nameRange } = at.syntax.template.site;
    if ((byTag.get(relative.tag) ?? relative) !== relative) {
      fail("tag-repeated", argument?.range ?? nameRange, { tag: relative.tag });
    }
    relatives.set(key, byTag.set(relative.tag, relative));
  };
  for (const model of models) {
    for (const ancestor of lineageOf(model)) {
      add(descendants, ancestor, model, model);
      add(ancestors, model, ancestor, model);
      for (const { declaration } of ancestor.parents) {
        if (declaration?.kind === "import") add(descendants, declaration, model, model);
      }
    }
  }
}

/**
 * Gathers each flat class's descendants, and opens every family of which one class escapes. Run it after all
 * other templates have been modelled, since their text can make a class escape.
 */
export function settleFamilies(models: readonly ClassModel[]): void {
  const flat = models.filter(({ isFlat }) => isFlat);
  for (const model of flat) {
    for (const ancestor of lineageOf(model)) ancestor.family.push(model);
    // A flattened parent is not mentioned in the output.
    for (const { syntax, declaration } of model.parents) {
      declaration?.escapes.delete(
        (syntax.hole?.range ?? sourceRange(model.syntax.template, syntax.range)).start,
      );
    }
  }
  for (const model of models.filter(({ isSealed, isFlat }) => isSealed && !isFlat)) {
    for (const ancestor of lineageOf(model))
      if (ancestor !== model && ancestor.isSealed) ancestor.linkedHeirs.push(model);
  }
  const open = new Set(flat.filter((model) => model.isOpen || escapes(model)));
  for (const model of open) {
    model.isOpen = true;
    for (const parent of model.parents) open.add(parent.model!);
    for (const descendant of model.family) open.add(descendant);
  }
  for (const { syntax } of models) {
    const { variable, statement } = syntax.template.site;
    if (statement && variable?.constructedAt)
      fail("new-operator", variable.constructedAt, { class: variable.name });
  }
}

export function escapes({ syntax }: ClassModel): boolean {
  const { module, site } = syntax.template;
  return module.hasEval || !site.statement || !site.variable || site.variable.escapes.size > 0;
}
