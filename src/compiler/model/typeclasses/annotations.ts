// Unlike a type in a clause, an annotation may be anything, so none of these fails.
import type { Range } from "../../diagnostics/range.ts";
import type { Template } from "../../parse/template.ts";
import { type CallExpression, tokensIn, type TypeExpression } from "../../parse/typeclasses/type.ts";
import { isClass, readType, type TypeModel } from "./types.ts";

/** The annotation of a law's parameter. A function is generated from its result, so its parameters are only counted. */
export function modelLawType(
  template: Template,
  expression: TypeExpression,
  variables: readonly string[],
): TypeModel {
  const read = (argument: TypeExpression): TypeModel => modelLawType(template, argument, variables);
  const { call, range } = expression;
  if (call)
    return functionType(
      range,
      call,
      call.parameters.map(({ range }) => bare("dynamic", "", range)),
      read(call.result),
    );
  const [first, second] = tokensIn(template, range);
  if (first?.text === "void" && !second) return bare("builtin", "undefined", range);
  if (second?.text === "is") return bare("builtin", "boolean", range);
  return orDynamic(template, readType(template, expression, variables, read));
}

/** An annotation of a method, for `via`, which only needs to know where the type parameters are in it. */
export function modelSignatureType(
  template: Template,
  expression: TypeExpression,
  variables: readonly string[],
): TypeModel {
  const read = (argument: TypeExpression): TypeModel => modelSignatureType(template, argument, variables);
  const type = readType(template, expression, variables, read);
  const { kind, name, range } = type;
  const isNothing = kind === "builtin" && (name === "null" || name === "undefined");
  if (isNothing || kind === "variable") return type;
  if (!tokensIn(template, range).some(({ text }) => variables.includes(text)))
    return bare("dynamic", "", range);
  const { call } = expression;
  if (call) return functionType(range, call, call.parameters.map(read), read(call.result));
  return kind === "named" || kind === "dynamic" ? bare("opaque", "", range) : type;
}

/** `(a: A, ...more: B[]) => C` is `Function<A, rest<B[]>, C>`. */
function functionType(
  range: Range,
  { hasRest }: CallExpression,
  parameters: TypeModel[],
  result: TypeModel,
): TypeModel {
  if (hasRest) parameters.push({ ...bare("builtin", "rest", range), args: parameters.splice(-1) });
  return { ...bare("builtin", "Function", range), args: [...parameters, result] };
}

function orDynamic(template: Template, type: TypeModel): TypeModel {
  const { kind, name, args, operand, declaration } = type;
  const isLost =
    (kind === "named" && !operand!.hole && !(declaration && isClass(template.module, declaration))) ||
    (kind === "builtin" && name === "unknown") ||
    (kind === "union" && args.some((member) => member.kind === "dynamic"));
  return isLost ? bare("dynamic", "", type.range) : type;
}

function bare(kind: TypeModel["kind"], name: string, range: Range): TypeModel {
  return { kind, name, range, args: [] };
}
