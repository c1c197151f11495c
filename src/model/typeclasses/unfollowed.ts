import { type Diagnostic, diagnose } from "../../diagnostics/error.ts";
import { sourceRange } from "../../parse/template.ts";
import { type ClassModel, lineageOf } from "../classes/class-model.ts";
import type { ModuleModel } from "../module-model.ts";
import { type Described, describedParts } from "./described.ts";
import { type Description, typeRangeOf } from "./description.ts";
import { classOf } from "./instance-methods.ts";

/** A warning for each type that cannot be followed, in the classes that this file derives for. Builds print none. */
export function unfollowedTypes(model: ModuleModel): Diagnostic[] {
  const derived = derivedClasses(model);
  return model.classModels.flatMap((owner) => {
    const description = model.fieldTypes.get(owner)?.description;
    if (!description || !derived.has(owner)) return [];
    const { template } = owner.syntax;
    const places = [
      ...[...description.fields].map(([field, type]) => ({
        subject: `the field ${field.name}`,
        range: typeRangeOf({ template }, field)!,
        types: [type],
      })),
      ...description.parents.map((types, index) => ({
        subject: "an inherited field of that type",
        range: owner.parents[index]!.syntax.typeArguments!,
        types,
      })),
    ];
    return places.flatMap(({ subject, range, types }) => {
      const type = firstUnfollowed(description, types);
      return type === undefined
        ? []
        : diagnose("type-unfollowed", sourceRange(template, range), { type, subject });
    });
  });
}

/** Deriving for a class reads the fields of its ancestors and of its descendants too. */
function derivedClasses(model: ModuleModel): Set<ClassModel> {
  const roots = new Set([
    ...model.classModels.filter(({ syntax }) => syntax.header.clauses.has("deriving")),
    ...[...model.instances.values()]
      .flatMap(({ links }) => links)
      .filter(({ syntax }) => syntax.header.clauses.has("derived"))
      .flatMap(({ head }) => classOf(model, head[0]!) ?? []),
  ]);
  const lineages = model.classModels.map((each) => [...lineageOf(each)]);
  return new Set(lineages.filter((lineage) => lineage.some((each) => roots.has(each))).flat());
}

function firstUnfollowed({ aliases }: Description, types: readonly Described[]): string | undefined {
  const parts = new Set(types.flatMap(describedParts));
  for (const { head, text } of parts) {
    if (head === "unfollowed") return text;
    if (head === "alias")
      for (const part of aliases[Number(text)]!.types.flatMap(describedParts)) parts.add(part);
  }
  return undefined;
}
