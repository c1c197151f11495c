import { isConstant } from "../../../../compiler/parse/classes/constants.ts";
import type { Field } from "../../../../compiler/parse/members.ts";
import { sourceRange, textOf } from "../../../../compiler/parse/template.ts";
import { tokensIn } from "../../../../compiler/parse/typeclasses/type.ts";
import { anchored, type Code, code, join, quiet, quote } from "../code.ts";
import { copy, copyComments, type Edit, semicolonEdits } from "../copy.ts";
import { spell, withoutVariance } from "../type-parameters.ts";
import { annotationOf } from "../typeclasses/annotation.ts";
import { firstWins, omit } from "../merge.ts";
import type { TypedClass } from "./typed-class.ts";

export function fieldsOf({ syntax }: TypedClass): Field[] {
  return syntax.members.filter((member): member is Field => member.kind === "field" && !isConstant(member));
}

/**
 * The type of the values. A class infers the types of defaults, and an interface of the same name adds what is
 * inherited, with none of the rules of a native `extends`.
 */
export function declareFields(typed: TypedClass): Code {
  const { context, syntax, stem, parameters, parents, sealed } = typed;
  const { template, header, members } = syntax;
  const { declared, repeated, applied } = spell(parameters);
  const own = members.map((member, index) => {
    if (member.kind !== "field" || isConstant(member)) return undefined;
    const comments = copyComments(context, template, members[index - 1]?.range.end ?? header.end, member);
    return [comments, anchored(sourceRange(template, member.nameRange), declareField(typed, member))];
  });

  // Unless it is sealed, the tag is a string that also lists the class and its ancestors, which makes classes nominal. Its methods
  // carry the type arguments, so that they can be inferred even when no field mentions them.
  const carried = carriedTypes(typed)
    .map((type, index) => `_${index}: ${type}`)
    .join(", ");
  const lineage = parents.length > 0 ? parents.map(({ value }) => code`${value}["__struct__"]`) : ["string"];
  // A type parameter that only subclasses use is mentioned, or the compiler would call it unused.
  const tag = sealed
    ? [sealed.tags, carried && ` | (never & ((${carried}) => void))`]
    : code`${join(lineage, " & ")} & { ${quote(`is ${syntax.tag}`)}(${carried}): void }`;

  const values = parents.map(({ value }) => value);
  const others = firstWins(values.slice(1));
  const inherited =
    values.length > 1 ? code`${values[0]}, ${omit(others, [code`keyof ${values[0]}`])}` : values[0];
  return [
    code`\nabstract class ${stem}$Fields${declared} {\ndeclare readonly __struct__: ${tag};${own}\n}`,
    parents.length > 0 && quiet(code`\ninterface ${stem}$Fields${repeated} extends ${inherited} {}`),
    sealed
      ? code`\n${typed.heading}${withoutVariance(context, template, header)} = ${sealed.cases};`
      : code`\n${typed.heading}${repeated} extends ${stem}$Fields${applied} {}`,
  ];
}

/**
 * A type parameter that a field or a parent has is carried loosely, or `{ ...box, value: 1 }` would keep the old type
 * in its tag. One that is marked `in` is carried where a proof finds that it varies the other way.
 */
function carriedTypes(typed: TypedClass): string[] {
  const { template, header, parents } = typed.syntax;
  const declared = header.clauses.get("<")?.tokens;
  if (!declared) return [];
  const held = [
    ...fieldsOf(typed).map(({ annotation }) => annotation),
    ...parents.map(({ typeArguments }) => typeArguments),
  ]
    .flatMap((range) => (range ? tokensIn(template, range) : []))
    .map(({ text }) => text);
  return typed.parameters.map(({ name }) => {
    if (held.includes(name) && !typed.sealed) return `classy$Loosely<${name}>`;
    const isTaken = declared.some(({ text }, index) => text === name && declared[index - 1]?.text === "in");
    return isTaken ? `{ take: (item: ${name}) => void }` : name;
  });
}

function declareField(typed: TypedClass, field: Field): Code {
  const { context, syntax, parents } = typed;
  const { template } = syntax;
  const name = copy(context, template, field.nameRange);
  const annotation = field.annotation && annotationOf(typed.references, template, field.annotation);
  if (!field.value) {
    const type = !annotation ? "unknown" : field.isOptional ? code`(${annotation}) | null` : annotation;
    return code`declare readonly ${name}: ${type};`;
  }

  const value = copy(context, template, initializerOf(typed, field), [
    ...semicolonEdits(field),
    ...privateEdits(typed, field),
  ]);
  if (annotation) return code`readonly ${name}: ${annotation} =${value};`;
  const inherited = join(
    parents.map(({ value }) => value),
    " & ",
  );
  const isOwnType = parents.length === 0 || statesItsType(typed, field);
  // Constants are most defaults, and naming their type spares the compiler an inference.
  const constant = statesItsType(typed, field)
    ? undefined
    : primitiveTypeOf(textOf(template, field.value.range), field);
  if (constant) {
    const type = isOwnType ? constant : code`classy$Member<${inherited}, ${quote(field.name)}, ${constant}>`;
    return code`readonly ${name}: ${type} =${value};`;
  }
  // A readonly field would keep a literal type. As a property of an object it is widened.
  const boxed = code`{ value:${value} }`;
  if (isOwnType) return code`readonly ${name} = ${boxed}.value;`;
  return code`readonly ${name} = classy$.field<${inherited}, ${quote(field.name)}>()(${boxed}).value;`;
}

function primitiveTypeOf(literal: string, { value, edits }: Field): string | undefined {
  if (value?.kind !== "constant" || edits.length > 0 || literal === "null") return undefined;
  if (/^["']/.test(literal)) return "string";
  return /^[tf]/.test(literal) ? "boolean" : literal.endsWith("n") ? "bigint" : "number";
}

/** A default may use a private function or constant, which belongs to another class here. Brackets reach it. */
function privateEdits({ syntax }: TypedClass, { nameUses }: Field): Edit[] {
  return nameUses.flatMap(({ name, range, member }) => {
    const isOwn = member && name === syntax.template.site.variableName;
    const isPrivate =
      isOwn &&
      syntax.members.some((other) => other.name === member.name && other.modifiers.includes("private"));
    return isPrivate ? [{ start: range.end, end: member.range.end, code: `[${quote(member.name)}]` }] : [];
  });
}

/** All that follows the `=`, with the assertions that the parser leaves out of a constant. */
function initializerOf({ syntax: { template } }: TypedClass, field: Field): { start: number; end: number } {
  const start = (field.annotation ?? field.nameRange).end;
  const equals = tokensIn(template, { start, end: field.value!.range.start }).find(
    ({ text }) => text === "=",
  )!;
  return { start: equals.end, end: field.range.end - Number(textOf(template, field.range).endsWith(";")) };
}

/** Whether it has a type of its own. A new default with none keeps the type that the field has in the parent. */
export function statesItsType(typed: TypedClass, field: Field): boolean {
  if (field.annotation || !field.value) return true;
  const { end } = initializerOf(typed, field);
  return field.edits.some((edit) => edit.end === end && edit.start < end);
}
