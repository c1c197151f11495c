import { failAt, type Template, textOf } from "../../parse/template.ts";
import type { ClassModel, FieldModel } from "../classes/class-model.ts";
import type { TypeModel } from "./types.ts";

const PRIMITIVES = ["number", "string", "boolean", "bigint"];

/** What the file shows of two classes that an `Iso` is derived for. The rest is checked when it runs. */
export function checkSameFields(
  template: Template,
  type: TypeModel,
  first: ClassModel,
  second: ClassModel,
): void {
  for (const [owner, other] of [
    [first, second],
    [second, first],
  ] as const) {
    for (const [name, field] of owner.isComplete && other.isComplete ? owner.fields : []) {
      const values = { name, class: owner.tag, other: other.tag };
      const twin = other.fields.get(name) ?? failAt(template, "iso-field-missing", type.range, values);
      const [own, wanted] = [primitiveOf(field), primitiveOf(twin)];
      if (own && wanted && own !== wanted)
        failAt(template, "iso-field-type", type.range, { ...values, type: own, otherType: wanted });
    }
  }
}

/** Whether the class may have just one field, of this type. `isClass` says that the type is known to be a class. */
export function mayWrap(model: ClassModel, type: TypeModel, isClass: boolean): boolean {
  const [field, second] = model.fields.values();
  if (model.isAbstract || second) return false;
  if (!field) return !model.isComplete;
  const own = primitiveOf(field);
  return !own || (!isClass && (type.kind !== "builtin" || type.name === own));
}

/** What the file shows of a class with one field that derives `via` a built-in type. */
export function checkViaField(model: ClassModel, via: TypeModel): void {
  if (via.kind !== "builtin" || ["unknown", "Object"].includes(via.name) || !model.isComplete) return;
  for (const [name, field] of model.fields) {
    const { template } = model.syntax;
    const type = primitiveOf(field);
    if (type && type !== via.name)
      failAt(template, "via-field-type", via.range, { name, type, via: textOf(template, via.range) });
  }
}

/** The primitive type that a field's own annotation or default gives it. */
function primitiveOf({ owner, syntax }: FieldModel): string | undefined {
  const { template } = owner.syntax;
  const { annotation, assertion, isOptional, value } = syntax;
  // Without an annotation, it may have the type of a field that it overrides.
  if (isOptional || assertion || (!annotation && owner.parents.length > 0)) return undefined;
  if (annotation) return PRIMITIVES.find((name) => name === textOf(template, annotation));
  if (value?.kind !== "constant") return undefined;
  const text = textOf(template, value.range);
  if (text === "null") return undefined;
  if (text === "true" || text === "false") return "boolean";
  return /^["']/.test(text) ? "string" : text.endsWith("n") ? "bigint" : "number";
}
