import { isLibrary } from "../../module/imports.ts";
import type { Field } from "../../parse/members.ts";
import { textOf } from "../../parse/template.ts";
import { skipsOf } from "../../parse/typeclasses/skips.ts";
import { type ClassModel, lineageOf } from "../classes/class-model.ts";
import { classOf, type Definitions } from "./definitions.ts";
import type { TypeClassUse } from "./models.ts";
import { ancestryOf } from "./type-class.ts";

const SUPERCLASSES_IN_PRELUDE = new Map([
  ["Hash", "Eq"],
  ["Ord", "Eq"],
  ["Monoid", "Semigroup"],
]);

/** Whether the field has a `@skip` that covers all that this file derives for it. Only warnings ask. */
export function isAlwaysSkipped(definitions: Definitions, owner: ClassModel, field: Field): boolean {
  const { template } = owner.syntax;
  const skipped = skipsOf(template, field).map(({ operand }) =>
    operand.isDotted ? textOf(template, operand.range) : operand.root,
  );
  const isCovered = (use: TypeClassUse): boolean => namesFor(use).some((name) => skipped.includes(name));
  return skipped.length > 0 && derivedFor(definitions, owner).every(isCovered);
}

/** Deriving for a class reads the fields of its ancestors and of its descendants too. */
function derivedFor(definitions: Definitions, owner: ClassModel): TypeClassUse[] {
  const { classes, derivings, instances } = definitions;
  const isRelative = (other: ClassModel | undefined): boolean =>
    other !== undefined && (lineageOf(other).has(owner) || lineageOf(owner).has(other));
  const clauses = [...derivings].flatMap(([site, items]) => (isRelative(classes.get(site)) ? items : []));
  const written = [...instances.values()].filter(({ branches }) =>
    branches.some(({ isDerived, head }) => isDerived && isRelative(classOf(definitions, head[0]!))),
  );
  return [...clauses, ...written].map(({ use }) => use);
}

/** Its own name, and those of the superclasses that the file shows. */
function namesFor({ name, model, declaration }: TypeClassUse): string[] {
  const above = [...(model ? ancestryOf(model) : [])].flatMap(({ superclasses }) => superclasses);
  const known = isLibrary(declaration?.detail) ? SUPERCLASSES_IN_PRELUDE.get(name) : undefined;
  return [
    name,
    ...(known ? [known] : []),
    ...above.flatMap(({ use }) => namesFor({ ...use, model: undefined })),
  ];
}
