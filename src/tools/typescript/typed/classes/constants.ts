import type { ClassModel } from "../../../../compiler/model/classes/class-model.ts";
import { constantsIn } from "../../../../compiler/parse/classes/constants.ts";
import type { Field } from "../../../../compiler/parse/members.ts";
import { sourceRange } from "../../../../compiler/parse/template.ts";
import { anchored, type Code, code, quote } from "../code.ts";
import { copy, semicolonEdits } from "../copy.ts";
import type { TypedClass } from "./typed-class.ts";

/** A constant stands among the functions, and so is on the class and is inherited. */
export function declareConstant({ context, syntax: { template } }: TypedClass, constant: Field): Code {
  const { nameRange, range, modifiers } = constant;
  const rest = copy(context, template, { start: nameRange.start, end: range.end }, semicolonEdits(constant));
  const isClosed = template.text[range.end - 1] === ";";
  return code`${modifiers.includes("private") && "private "}readonly ${rest}${!isClosed && ";"}`;
}

/** Statements that fail to compile if a constant takes the place of a method that the model could not see. */
export function checkConstants({ syntax, parents }: TypedClass, model: ClassModel | undefined): Code {
  if (model?.isComplete) return undefined;
  const constants = constantsIn(syntax.members).filter(({ modifiers }) => !modifiers.includes("private"));
  return constants.map(({ name, nameRange }) =>
    parents.map(({ link, label }) =>
      anchored(
        sourceRange(syntax.template, nameRange),
        `\n0 satisfies classy$.Unless<classy$.StaticProblems<${link}, ${quote(name)}, "constant-overrides-method">>;`,
        { values: { class: syntax.tag, name, parent: label } },
      ),
    ),
  );
}
