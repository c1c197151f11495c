import type { ClassModel } from "../../../../compiler/model/classes/class-model.ts";
import { type Code, code, union } from "../code.ts";
import { omit } from "../merge.ts";
import { spell } from "../type-parameters.ts";
import { methodsOf } from "./functions.ts";
import type { TypedClass } from "./typed-class.ts";
import { mayHaveRenames } from "./versions.ts";

/** The type of the class itself: its functions, `struct`, `new`, `is` and `dispatch`. */
export function declareClassObject(typed: TypedClass, model: ClassModel | undefined): Code {
  const { stem, visibility, parameters, value } = typed;
  const required = `${stem}$Link["required"]`;
  const own =
    parameters.length > 0
      ? genericFunctions(typed, required)
      : code`classy$Struct<${value}, ${stem}$Input, ${required}>`;
  const generated = code`classy$Class<${stem}$Link, ${stem}$Dispatch, ${own}>`;
  const input = mayHaveRenames(typed, model)
    ? code`classy$RenamedInput<${value}, ${required}, ${stem}$Link["renamed"]>`
    : code`classy$Input<${value}, ${required}>`;
  const hasOwnNew = methodsOf(typed).some(({ name }) => name === "new");
  // Taken from a tuple, the input is printed as what it is, and not by this name.
  return code`
${visibility}type ${stem}$Input${spell(parameters).bounded} = [${input}][0];
${visibility}interface ${stem}$Dispatch extends classy$Only<${stem}$Functions, ${stem}$Link["methods"]> {}
${visibility}interface ${stem}$Class extends ${stem}$Functions, ${hasOwnNew ? omit(generated, ['"new"']) : generated} {}`;
}

/** The types of `struct` and `is`. A shared alias cannot make these, as they have type parameters of their own. */
function genericFunctions({ stem, parameters, parents, value }: TypedClass, required: string): Code {
  const { bounded, repeated, applied } = spell(parameters);
  const struct = (mark: string): Code =>
    code`${repeated}(fields${mark}: ${stem}$Input${applied}) => ${value}`;
  // Among all values, those of the class or a parent lend their type arguments to the result.
  const tested = union([value, ...parents.map(({ value }) => value), "{} | null | undefined"]);
  return code`[${required}] extends [never] ? ${struct("?")} : ${struct("")}, ${bounded}(value: ${tested}) => value is ${value}`;
}
