import type { Range } from "../../diagnostics/range.ts";
import type { TypeDeclaration } from "../../module/type-declarations.ts";
import { splitTokens } from "../../parse/header.ts";
import type { Field } from "../../parse/members.ts";
import { textOf } from "../../parse/template.ts";
import { listItems, tokensIn } from "../../parse/typeclasses/type.ts";
import {
  fileAsTemplate,
  parameterName,
  parseTypeDeclaration,
} from "../../parse/typeclasses/type-declaration.ts";
import type { ClassModel } from "../classes/class-model.ts";
import { describeType, joined } from "./describe-type.ts";
import { type Described, described, type Place } from "./described.ts";
import type { TypeModel } from "./types.ts";

/** What a class's `types` cannot say. Older helpers read those, so they hold no new syntax. */
export interface Description {
  readonly fields: ReadonlyMap<Field, Described>;
  /** Empty unless some parent has type arguments. */
  readonly parents: readonly (readonly Described[])[];
  readonly aliases: readonly Alias[];
  /** The type parameters that are marked `in`, each with all its marks. */
  readonly marks: readonly (readonly [name: string, marks: string])[];
}

export interface Alias {
  readonly name: string;
  /** The type, then the defaults of its parameters if any has one. */
  readonly types: readonly Described[];
}

export function describeClass(
  { syntax: { template, header }, ownFields, parents }: ClassModel,
  parameters: readonly string[],
  types: ReadonlyMap<string, TypeModel>,
): Description {
  const variables = new Map(parameters.map((name) => [name, name]));
  const place: Place = { template, scope: template.site.scope, variables, aliases: [] };
  const fields = new Map<Field, Described>();
  for (const { syntax } of ownFields) {
    const type = describeField(place, syntax);
    const plain = types.get(syntax.name);
    if (type && type.head !== "?" && !(plain && saysTheSame(type, plain))) fields.set(syntax, type);
  }
  const typeArguments = parents.map(({ syntax: { typeArguments } }) =>
    listItems(typeArguments ? tokensIn(template, typeArguments).slice(1, -1) : []).map((item) =>
      describeType(place, item),
    ),
  );
  const aliases: Alias[] = [];
  for (const declarations of place.aliases) aliases.push(describeAlias(place, declarations));
  const marks = splitTokens(header.clauses.get("<")?.tokens ?? [], ",").flatMap((item) =>
    item[0]?.text === "in"
      ? [[parameterName(item) ?? "", item[1]?.text === "out" ? "in out" : "in"] as const]
      : [],
  );
  return {
    fields,
    parents: typeArguments.some((each) => each.length > 0) ? typeArguments : [],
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

function describeField(place: Place, field: Field): Described | undefined {
  const range = typeRangeOf(place, field);
  const type = range && describeType(place, tokensIn(place.template, range));
  if (!type || !field.isOptional || type.head === "?") return type;
  const members = type.head === "union" ? type.args : [type];
  return members.some(({ head }) => head === "null")
    ? type
    : described("union", [...members, described("null")]);
}

function saysTheSame({ head, args }: Described, plain: TypeModel): boolean {
  const { kind, name } = plain;
  const own = kind === "builtin" ? name : kind === "variable" ? `$${name}` : kind === "dynamic" ? "?" : kind;
  return (
    head === own &&
    args.length === plain.args.length &&
    args.every((arg, index) => saysTheSame(arg, plain.args[index]!))
  );
}

function describeAlias(outer: Place, declarations: readonly TypeDeclaration[]): Alias {
  const { name, scope } = declarations[0]!;
  const template = fileAsTemplate(outer.template);
  const syntaxes = declarations.map((declaration) => parseTypeDeclaration(template, declaration));
  const { parameters } = syntaxes[0]!;
  const variables = new Map(parameters.map((parameter, index) => [parameter.name, String(index)]));
  const place = { template, scope, variables, aliases: outer.aliases };
  const parts = [...syntaxes.flatMap(({ parents }) => parents), ...syntaxes.map(({ body }) => body)].map(
    (tokens) => describeType(place, tokens),
  );
  const fallbacks = parameters.some(({ fallback }) => fallback.length > 0)
    ? parameters.map(({ fallback }) => (fallback.length > 0 ? describeType(place, fallback) : described("?")))
    : [];
  return { name, types: [joined("extends", parts), ...fallbacks] };
}

/** Every type that the description holds. */
export function typesIn({ fields, parents, aliases }: Description): Described[] {
  return [...fields.values(), ...parents.flat(), ...aliases.flatMap(({ types }) => types)];
}
