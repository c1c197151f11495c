// A bundler takes `Money.new()` for a side effect, and would keep an unused class for the sake of its constant.
import type { Range } from "../../diagnostics/range.ts";
import { resolve } from "../../module/scope.ts";
import type { Member } from "../../parse/members.ts";
import { tokensIn } from "../../parse/typeclasses/type.ts";
import type { ClassModel, FieldModel } from "./class-model.ts";
import type { Classes } from "./classes.ts";

/** Each call is followed into its function, which may call itself. */
const MAXIMUM_CALL_DEPTH = 4;

const EFFECTS = ["=", "new", "delete", "throw", "await", "yield", "for"];

/** Whether evaluating the constant or the default certainly changes nothing. */
export function isPureValue(classes: Classes, { owner, syntax }: FieldModel, depth = 0): boolean {
  return syntax.value?.kind !== "computed" || isPureCode(classes, owner, syntax, syntax.value.range, depth);
}

/** Code that only reads and builds: it assigns nothing, and its only calls are pure ones on the file's classes. */
function isPureCode(
  classes: Classes,
  model: ClassModel,
  { nameUses }: Member,
  range: Range,
  depth: number,
): boolean {
  if (depth > MAXIMUM_CALL_DEPTH || nameUses.some(({ name }) => name === undefined)) return false;
  const tokens = tokensIn(model.syntax.template, range);
  return tokens.every(({ kind, text }, index) => {
    const previous = tokens[index - 1];
    if (text === "(") {
      const use = nameUses.find(({ member }) => member && member.range.end === previous?.end);
      const callee = use && classNamed(classes, model, use.name!);
      return callee !== undefined && isPureCall(classes, callee, use!.member!.name, depth + 1);
    }
    const isUpdate = (text === "+" || text === "-") && previous?.text === text;
    return kind !== "literal" && !isUpdate && (!EFFECTS.includes(text) || previous?.text === ".");
  });
}

function classNamed(classes: Classes, model: ClassModel, name: string): ClassModel | undefined {
  const { module, site } = model.syntax.template;
  // Its own variable need not be a constant, unless that may also name a parent.
  if (name === site.variableName && model.isComplete) return model;
  const declaration = resolve(site.scope, name);
  const definition = declaration && module.definitions.get(declaration);
  return definition && classes.get(definition);
}

function isPureCall(classes: Classes, model: ClassModel, name: string, depth: number): boolean {
  const method = model.ownMethods.get(name);
  if (!method) {
    const isFactory = (name === "new" || name === "struct") && model.isComplete;
    return isFactory && [...model.fields.values()].every((field) => isPureValue(classes, field, depth));
  }
  const { parameters, body } = method.syntax;
  return (
    body !== undefined &&
    [...parameters.map(({ range }) => range), body].every((range) =>
      isPureCode(classes, model, method.syntax, range, depth),
    )
  );
}
