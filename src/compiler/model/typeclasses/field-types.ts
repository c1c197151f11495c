import { splitTokens } from "../../parse/header.ts";
import { parseAnnotation } from "../../parse/typeclasses/type.ts";
import { parameterName } from "../../parse/typeclasses/type-declaration.ts";
import { type ClassModel, lineageOf } from "../classes/class-model.ts";
import { escapes } from "../classes/families.ts";
import { modelAnnotation } from "./annotations.ts";
import { classOf, type Definitions } from "./definitions.ts";
import { describedParts } from "./described.ts";
import { describeClass, type Description, typesIn } from "./description.ts";
import { membersOf, partsOf, type TypeModel } from "./types.ts";

/** What a class tells of its own fields, so that any module can derive for it or for an ancestor. */
export interface FieldTypes {
  readonly parameters: readonly string[];
  /** An annotation that cannot be followed is kept only beside a default, to show that the default is not its type. */
  readonly types: ReadonlyMap<string, TypeModel>;
  readonly description: Description;
}

/** The field types of every class that carries a link. A class that they name needs its link too. */
export function modelFieldTypes(
  definitions: Definitions,
  models: readonly ClassModel[],
): Map<ClassModel, FieldTypes> {
  const all = new Map<ClassModel, FieldTypes>();
  const linked = new Set(models.filter(({ isFlat, isOpen }) => !isFlat || isOpen));
  for (const model of linked) {
    const fieldTypes = readFieldTypes(model);
    all.set(model, fieldTypes);
    const plainParts = [...fieldTypes.types.values()].flatMap(partsOf);
    for (const part of [...plainParts, ...typesIn(fieldTypes.description).flatMap(describedParts)]) {
      const named = classOf(definitions, part);
      if (named) linked.add(named);
    }
    if (!model.isFlat) continue;
    model.isOpen = true;
    for (const relative of [...model.parents.map((parent) => parent.model!), ...model.family])
      linked.add(relative);
  }
  return all;
}

/** Whether deriving for the class may meet a description, a schema or a tuple, here or in another file. */
export function mayBeDescribed(all: ReadonlyMap<ClassModel, FieldTypes>, model: ClassModel): boolean {
  return [model, ...model.family]
    .flatMap((each) => [...lineageOf(each)])
    .some((relative) => {
      if (!relative.isFlat || escapes(relative)) return true;
      const { types, description } = all.get(relative)!;
      const parts = [...types.values()].flatMap(partsOf);
      return (
        typesIn(description).length > 0 ||
        parts.some(({ kind, operand }) => kind === "tuple" || operand?.hole)
      );
    });
}

function readFieldTypes(model: ClassModel): FieldTypes {
  const { template, header } = model.syntax;
  const tokens = header.clauses.get("<")?.tokens;
  const parameters = (tokens ? splitTokens(tokens, ",") : []).flatMap((item) => parameterName(item) ?? []);
  const types = new Map<string, TypeModel>();
  for (const { name, annotation, isOptional, value } of model.ownFields.map(({ syntax }) => syntax)) {
    const type = annotation && modelAnnotation(template, parseAnnotation(template, annotation), parameters);
    if (!type || (type.kind === "dynamic" && !value)) continue;
    const members = membersOf(type);
    const needsNull =
      isOptional &&
      type.kind !== "dynamic" &&
      !members.some((member) => member.kind === "builtin" && member.name === "null");
    const nothing: TypeModel = { kind: "builtin", name: "null", range: type.range, args: [] };
    types.set(
      name,
      needsNull ? { kind: "union", name: "", range: type.range, args: [...members, nothing] } : type,
    );
  }
  return { parameters, types, description: describeClass(model, parameters, types) };
}
