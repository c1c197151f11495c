import { splitTokens } from "../../parse/header.ts";
import type { Field } from "../../parse/members.ts";
import { parameterName } from "../../parse/typeclasses/type-declaration.ts";
import { type ClassModel, lineageOf } from "../classes/class-model.ts";
import { escapes } from "../classes/families.ts";
import { classOf, type Definitions } from "./definitions.ts";
import { type Described, describedParts, placeIn } from "./described.ts";
import { describeClass, describeField, type Description, typesIn } from "./description.ts";
import { lowered } from "./plain.ts";

/** What a class tells of its own fields, so that any module can derive for it or for an ancestor. */
export interface FieldTypes {
  readonly parameters: readonly string[];
  /** In plain syntax. One that has none is kept only beside a default, to show that the default is not its type. */
  readonly types: ReadonlyMap<string, Described>;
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
    const types = [...fieldTypes.types.values(), ...typesIn(fieldTypes.description)];
    for (const part of types.flatMap(describedParts)) {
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
      const parts = [...types.values()].flatMap(describedParts);
      return (
        typesIn(description).length > 0 ||
        parts.some(({ head, operand }) => head === "tuple" || operand?.hole)
      );
    });
}

function readFieldTypes(model: ClassModel): FieldTypes {
  const { template, header } = model.syntax;
  const tokens = header.clauses.get("<")?.tokens;
  const parameters = (tokens ? splitTokens(tokens, ",") : []).flatMap((item) => parameterName(item) ?? []);
  const place = placeIn(template, new Map(parameters.map((name) => [name, name])));
  const written = new Map<Field, Described>();
  const types = new Map<string, Described>();
  for (const { syntax } of model.ownFields) {
    const type = describeField(place, syntax);
    if (!type) continue;
    written.set(syntax, type);
    const plain = lowered(type);
    // An optional field whose type cannot be followed leaves a parent's annotation to tell what it can.
    const hasDefault =
      syntax.value ?? (syntax.isOptional && (type.head === "?" || model.parents.length === 0));
    if (syntax.annotation && (plain.head !== "?" || hasDefault)) types.set(syntax.name, plain);
  }
  return { parameters, types, description: describeClass(model, place, written) };
}
