import { type Diagnostic, diagnose } from "../../diagnostics/error.ts";
import type { Range } from "../../diagnostics/range.ts";
import { sourceRange } from "../../parse/template.ts";
import { type ClassModel, lineageOf } from "../classes/class-model.ts";
import type { ModuleModel } from "../module-model.ts";
import { classOf } from "./definitions.ts";
import { type Described, reachedParts } from "./described.ts";
import { typeRangeOf } from "./description.ts";
import { isAlwaysSkipped } from "./skipped-fields.ts";

/** A place in the file that holds a type which cannot be followed. */
export interface Unfollowed {
  readonly owner: ClassModel;
  /** Whether this file derives for the class. Another may, for an ancestor. */
  readonly isDerived: boolean;
  readonly range: Range;
  readonly values: { readonly type: string; readonly subject: string };
}

/** Those that the file alone shows to matter. Builds print no warnings. */
export function unfollowedWarnings(places: readonly Unfollowed[]): Diagnostic[] {
  return places
    .filter(({ isDerived }) => isDerived)
    .map(({ range, values }) => diagnose("type-unfollowed", range, values));
}

export function unfollowedTypes(model: ModuleModel): Unfollowed[] {
  const derived = derivedClasses(model);
  return [...model.fieldTypes].flatMap(([owner, { description }]) => {
    const { template } = owner.syntax;
    const placeOf = (
      subject: string,
      range: Range | undefined,
      types: readonly Described[],
    ): Unfollowed[] => {
      const type = reachedParts(description.aliases, types).find(({ head }) => head === "unfollowed")?.text;
      if (type === undefined) return [];
      return [
        {
          owner,
          isDerived: derived.has(owner),
          range: sourceRange(template, range!),
          values: { type, subject },
        },
      ];
    };
    return [
      ...description.parents.flatMap((types, index) =>
        placeOf("an inherited field of that type", owner.parents[index]!.syntax.typeArguments, types),
      ),
      ...[...description.fields].flatMap(([field, type]) =>
        isAlwaysSkipped(model, owner, field)
          ? []
          : placeOf(`the field ${field.name}`, typeRangeOf({ template }, field), [type]),
      ),
    ];
  });
}

/** Deriving for a class reads the fields of its ancestors and of its descendants too. */
function derivedClasses(model: ModuleModel): Set<ClassModel> {
  const roots = new Set([
    ...model.classModels.filter(({ syntax }) => syntax.header.clauses.has("deriving")),
    ...[...model.instances.values()]
      .flatMap(({ branches }) => branches)
      .filter(({ syntax }) => syntax.header.clauses.has("derived"))
      .flatMap(({ head }) => classOf(model, head[0]!) ?? []),
  ]);
  const lineages = model.classModels.map((each) => [...lineageOf(each)]);
  return new Set(lineages.filter((lineage) => lineage.some((each) => roots.has(each))).flat());
}
