import { type ClassModel, type FieldModel, isRequired } from "../../model/classes/class-model.ts";
import { RESERVED_WORDS } from "../../parse/operand.ts";
import { textOf } from "../../parse/template.ts";
import { type Code, code, inlineObject, lines } from "../code.ts";
import { anchored, copyMember } from "../copy.ts";
import { helper } from "../helpers.ts";
import { isPlainName, propertyKey, quote } from "../literals.ts";
import { privateEdits } from "./methods.ts";
import { type ClassContext, defaultName } from "./names.ts";

/** The variables of a factory, which its fields must not hide. */
const FACTORY_VARIABLES = ["fields", "tag", "undefined"];

/** Every object seems to have these, so `fields.toString` does not show that the field was given. */
const OBJECT_MEMBERS =
  /^(constructor|toString|toLocaleString|valueOf|hasOwnProperty|isPrototypeOf|propertyIsEnumerable|__(define|lookup)[GS]etter__)$/;

/** A default with code in it is a function of its own: names resolve where it was written, and heirs share it. */
export function emitDefaults(context: ClassContext, fields: readonly FieldModel[]): Code[] {
  return fields.flatMap((field) => {
    const { owner, syntax } = field;
    if (syntax.value?.kind !== "computed") return [];
    const value = copyMember(
      owner.syntax.template,
      syntax,
      syntax.value.range,
      privateEdits(context, owner, syntax),
    );
    return [code`function ${defaultName(context, field)}() { return ${value}; }`];
  });
}

/** The variable that holds the field at `index` in a factory. Only generated names hold a `$`. */
function fieldVariable({ syntax: { name } }: FieldModel, index: number): string {
  const isUsable =
    isPlainName(name) &&
    !name.includes("$") &&
    !RESERVED_WORDS.has(name) &&
    !FACTORY_VARIABLES.includes(name);
  return isUsable ? name : `$${index}`;
}

/** `legs`, or `for: $0`: a property of a pattern or a literal. */
function fieldProperty(field: FieldModel, index: number): string {
  const variable = fieldVariable(field, index);
  return variable === field.syntax.name ? variable : `${propertyKey(field.syntax.name)}: ${variable}`;
}

/** The statements that make a value of a flat class, `depth` levels in. `finish` names a function to pass it through. */
export function factoryBody(
  context: ClassContext,
  model: ClassModel,
  tag: string,
  depth: number,
  finish?: string,
): Code {
  const fields = [...model.fields.values()];
  const literal = inlineObject([`__struct__: ${tag}`, ...fields.map(fieldProperty)]);
  const pattern = readFields(context, fields, tag, fieldProperty, model.earlierNames);
  const reading = fields.length > 0 ? [code`const ${pattern};`] : [];
  return lines([...reading, code`return ${finish ? code`${finish}(${literal})` : literal};`], depth);
}

/**
 * `{ legs = 4 } = fields ?? {}`, which evaluates a default in key order, and only when it is needed. A field with an
 * earlier name is `feet: $0_0, legs = $0_0 !== void 0 ? $0_0 : 4`.
 */
export function readFields(
  context: ClassContext,
  fields: readonly FieldModel[],
  tag: string,
  targetOf: (field: FieldModel, index: number) => string,
  earlierNames?: ClassModel["earlierNames"],
): Code {
  const earlierOf = ({ syntax }: FieldModel): string[] => [...(earlierNames?.get(syntax.name) ?? [])];
  const pattern = fields.map((field, index) => {
    const earlier = earlierOf(field).map((name, at) => [name, `$${index}_${at}`] as const);
    const reads = earlier.map(([name, variable]) => `${propertyKey(name)}: ${variable}, `);
    const tests = earlier.map(([, variable]) => `${variable} !== void 0 ? ${variable} : `);
    return code`${reads}${targetOf(field, index)} = ${tests}${defaultValue(context, field, tag)}`;
  });
  const names = fields.flatMap((field) => [field.syntax.name, ...earlierOf(field)]);
  const given = names.some((name) => OBJECT_MEMBERS.test(name))
    ? "{ __proto__: null, ...fields }"
    : "fields ?? {}";
  return code`${inlineObject(pattern)} = ${given}`;
}

function defaultValue(context: ClassContext, field: FieldModel, tag: string): Code {
  const { name, nameRange, value } = field.syntax;
  const { template } = field.owner.syntax;
  if (isRequired(field)) {
    return code`${anchored(template, helper(context, "missingField"), nameRange.start)}(${tag}, ${quote(name)})`;
  }
  if (!value) return "null";
  // A constant is left unmapped, or coverage would count the factory's default as a branch of the user's.
  return value.kind === "computed" ? `${defaultName(context, field)}()` : textOf(template, value.range);
}

/** The `defaults` of a link: a function makes the default, `undefined` marks a required field. */
export function linkDefaults(context: ClassContext, fields: readonly FieldModel[]): Code {
  const entry = (field: FieldModel): Code => {
    const { value } = field.syntax;
    if (isRequired(field)) return "void 0";
    if (value?.kind === "computed") return defaultName(context, field);
    const constant = defaultValue(context, field, "");
    if (value?.kind !== "empty") return constant;
    return field.owner.syntax.template.text[value.range.start] === "[" ? "() => []" : "() => ({})";
  };
  return inlineObject(fields.map((field) => code`${propertyKey(field.syntax.name)}: ${entry(field)}`));
}
