import { failAt, textOf } from "../../parse/template.ts";
import { type ClassModel, lineageOf } from "../classes/class-model.ts";
import { classOf, type Definitions } from "./definitions.ts";
import { checkSameFields, mayWrap } from "./field-match.ts";
import type { InstanceBranch, TypeClassUse } from "./models.ts";
import type { TypeModel } from "./types.ts";

/** What the file shows of `for A, B; derived`. An `Iso` is known by its methods, here as after `via`. */
export function checkDerivedIso(
  definitions: Definitions,
  { model }: TypeClassUse,
  branch: InstanceBranch,
): void {
  const { template, headRange } = branch.syntax;
  const refuse = (): never => failAt(template, "derived-types", headRange);
  const [a, b] = branch.head as [TypeModel, TypeModel];
  const [first, second] = [classOf(definitions, a), classOf(definitions, b)];
  const mayBeIso = !model?.isComplete || (model.methods.has("to") && model.methods.has("from"));
  if (branch.head.length > 2 || !mayBeIso) refuse();
  const wraps = (
    type: TypeModel,
    owner: ClassModel | undefined,
    other: TypeModel,
    isClass: boolean,
  ): boolean => (owner ? mayWrap(owner, other, isClass) : mayBeClass(type));
  if (wraps(a, first, b, second !== undefined) || wraps(b, second, a, first !== undefined)) return;

  if (!first || !second) {
    const [owner, other] = first ? [first, b] : [second ?? refuse(), a];
    failAt(template, "iso-not-wrapper", other.range, {
      class: owner.tag,
      other: textOf(template, other.range),
    });
  }
  if (!first.isAbstract && !second.isAbstract) checkSameFields(template, b, first, second);
  else if (!first.isSealed || !second.isSealed) refuse();
}

/** Pairs off the cases of two sealed families by the names of their fields, once all classes are known. */
export function checkPairedFamilies(definitions: Definitions, models: readonly ClassModel[]): void {
  for (const { syntax, head, isDerived } of [...definitions.instances.values()].flatMap(
    ({ branches }) => branches,
  )) {
    const [first, second] = isDerived ? head.map((type) => classOf(definitions, type)) : [];
    if (!first?.isAbstract || !second?.isAbstract) continue;
    const casesOf = (root: ClassModel): ClassModel[] =>
      models.filter((each) => !each.isAbstract && lineageOf(each).has(root));
    const [left, right] = [casesOf(first), casesOf(second)];
    if (![...left, ...right].every(({ isComplete }) => isComplete)) continue;
    for (const [own, others, other] of [
      [left, right, second],
      [right, left, first],
    ] as const) {
      const unpaired = own.find((each) => countAlike(own, each) > countAlike(others, each));
      if (unpaired)
        failAt(syntax.template, "iso-case-unpaired", head[1]!.range, {
          class: unpaired.tag,
          other: other.tag,
        });
    }
  }
}

function countAlike(cases: readonly ClassModel[], { fields }: ClassModel): number {
  const names = [...fields.keys()];
  return cases.filter(
    (each) => each.fields.size === names.length && names.every((name) => each.fields.has(name)),
  ).length;
}

function mayBeClass({ kind, declaration }: TypeModel): boolean {
  return kind === "named" && declaration?.kind !== "native-class";
}
