import type { Range } from "../../diagnostics/range.ts";
import { splitTokens } from "../../parse/header.ts";
import type { Field } from "../../parse/members.ts";
import { textOf } from "../../parse/template.ts";
import { listItems, tokensIn } from "../../parse/typeclasses/type.ts";
import { parameterName } from "../../parse/typeclasses/type-declaration.ts";
import type { ClassModel } from "../classes/class-model.ts";
import { describeAliases } from "./describe-alias.ts";
import { describeType } from "./describe-type.ts";
import { type Alias, type Described, described, type Place } from "./described.ts";
import { evaluateAll } from "./evaluate.ts";
import { isPlain } from "./plain.ts";

/** What a class's `types` cannot say. Older helpers read those, so they hold no new syntax. */
export interface Description {
  readonly fields: ReadonlyMap<Field, Described>;
  /** Empty unless some parent has type arguments. */
  readonly parents: readonly (readonly Described[])[];
  readonly aliases: readonly Alias[];
  /** The type parameters that are marked `in`, each with all its marks. */
  readonly marks: readonly (readonly [name: string, marks: string])[];
}

/** `written` has the type of each own field that has one. */
export function describeClass(
  { syntax: { template, header }, parents }: ClassModel,
  place: Place,
  written: ReadonlyMap<Field, Described>,
): Description {
  const fields = [...written].filter(
    ([{ annotation }, type]) => type.head !== "?" && !(annotation && isPlain(type)),
  );
  const typeArguments = parents.map(({ syntax: { typeArguments } }) =>
    listItems(typeArguments ? tokensIn(template, typeArguments).slice(1, -1) : []).map((item) =>
      describeType(place, item),
    ),
  );
  const { groups, aliases } = evaluateAll(
    describeAliases(place),
    [fields.map(([, type]) => type), ...typeArguments],
    false,
  );
  const marks = splitTokens(header.clauses.get("<")?.tokens ?? [], ",").flatMap((item) =>
    item[0]?.text === "in"
      ? [[parameterName(item) ?? "", item[1]?.text === "out" ? "in out" : "in"] as const]
      : [],
  );
  return {
    fields: new Map(fields.map(([field], index) => [field, groups[0]![index]!])),
    parents: typeArguments.some((each) => each.length > 0) ? groups.slice(1) : [],
    aliases,
    marks,
  };
}

/** Where the field's type is written: its annotation, else after `as`. */
export function typeRangeOf(
  { template }: Pick<Place, "template">,
  { annotation, assertion, value }: Field,
): Range | undefined {
  if (annotation || !assertion || textOf(template, assertion) !== "const") return annotation ?? assertion;
  return value?.kind === "constant" ? value.range : undefined;
}

export function describeField(place: Place, field: Field): Described | undefined {
  const range = typeRangeOf(place, field);
  const type = range && describeType(place, tokensIn(place.template, range));
  if (!type || !field.isOptional || type.head === "?") return type;
  const members = type.head === "union" ? type.args : [type];
  return members.some(({ head }) => head === "null")
    ? type
    : described("union", [...members, described("null")]);
}

/** Every type that the description holds. */
export function typesIn({ fields, parents, aliases }: Description): Described[] {
  return [...fields.values(), ...parents.flat(), ...aliases.flatMap(({ types }) => types)];
}
