import type { ClassModel } from "../../../../compiler/model/classes/class-model.ts";
import { declaresAbstract } from "../../../../compiler/parse/classes/class.ts";
import { angled, type Code, code, echo, quiet, quote, union } from "../code.ts";
import { omit } from "../merge.ts";
import { spell, withoutVariance } from "../type-parameters.ts";
import { methodsOf } from "./functions.ts";
import type { TypedClass } from "./typed-class.ts";
import { mayHaveRenames } from "./versions.ts";

/** The type of the class itself: its functions, `struct`, `new`, `is` and `dispatch`. */
export function declareClassObject(typed: TypedClass, model: ClassModel | undefined): Code {
  const { stem, visibility, parameters, value, sealed } = typed;
  const required = `${stem}$Link["required"]`;
  const own =
    parameters.length > 0
      ? genericFunctions(typed, required)
      : [
          refusedStruct(typed) ?? code`classy$Struct<${value}, ${stem}$Input, ${required}>`,
          !sealed && code`, classy$Is<${value}>`,
        ];
  const generated = code`classy$Class<${stem}$Link, ${stem}$Dispatch, ${own}>`;
  const fields = sealed ? code`${stem}$Fields${spell(parameters).applied}` : value;
  const input = mayHaveRenames(typed, model)
    ? code`classy$RenamedInput<${fields}, ${required}, ${stem}$Link["renamed"]>`
    : code`classy$Input<${fields}, ${required}>`;
  const hasOwnNew = methodsOf(typed).some(({ name }) => name === "new");
  // Taken from a tuple, the input is printed as what it is, and not by this name.
  return code`
${visibility}type ${stem}$Input${spell(parameters).bounded} = [${input}][0];
${visibility}interface ${stem}$Dispatch extends classy$Only<${stem}$Functions, ${stem}$Link["methods"]> {}
${visibility}interface ${stem}$Class extends ${stem}$Functions, ${hasOwnNew ? omit(generated, ['"new"']) : generated} {}`;
}

/** The types of `struct` and `is`. A shared alias cannot make these, as they have type parameters of their own. */
function genericFunctions(typed: TypedClass, required: string): Code {
  const { context, syntax, stem, parameters, parents, value } = typed;
  const { bounded, applied } = spell(parameters);
  const repeated = withoutVariance(context, syntax.template, syntax.header);
  const struct = (mark: string): Code =>
    code`${repeated}(fields${mark}: ${stem}$Input${applied}) => ${value}`;
  // Among all values, those of the class or a parent lend their type arguments to the result.
  const tested = union([value, ...parents.map(({ value }) => value), "{} | null | undefined"]);
  const made = refusedStruct(typed) ?? code`[${required}] extends [never] ? ${struct("?")} : ${struct("")}`;
  const is = code`${bounded}(value: ${tested}) => value is ${value}`;
  // A literal tag narrows a draft to one of its own cases, which is writable already.
  if (typed.sealed) return code`${made}, ${is}`;
  const given = angled([
    ...parameters.map((each) => each.bounded),
    "Given$ extends { readonly __struct__: string } = never",
  ]);
  const draft = code`classy$Tested<Given$, ${tested}>`;
  const forDraft = code`${given}(draft: ${draft}) => draft is classy$Narrowed<${value}, Given$, ${draft}>`;
  return code`${made}, classy$Guard<${is}, ${quiet(echo(forDraft))}>`;
}

/** A value with the tag of an abstract class would be outside the union, and slip through an exhaustive `switch`. */
function refusedStruct({ syntax, sealed, parameters, value }: TypedClass): Code {
  if (!sealed || !declaresAbstract(syntax)) return undefined;
  const reason = quote(`${syntax.tag} is abstract and sealed: make a value of a subclass`);
  return code`${spell(parameters).bounded}(this: ${reason}, fields?: object) => ${value}`;
}
