import type { Range } from "../../diagnostics/range.ts";
import type { Method } from "../../parse/members.ts";
import { failAt, type Template } from "../../parse/template.ts";
import { isOperator } from "../../parse/typeclasses/infix.ts";
import { parseAnnotation } from "../../parse/typeclasses/type.ts";
import { decoratorOf } from "./members.ts";
import { modelSignatureType, type TypeModel } from "./types.ts";

export interface Signature {
  readonly syntax: Method;
  readonly isAbstract: boolean;
  /** For each type parameter, the argument that picks the instance. Unset when only `summon` can. */
  readonly picks?: readonly number[];
  readonly operator?: string;
  readonly takes: readonly (TypeModel | undefined)[];
  readonly gives?: TypeModel;
}

export function modelSignature(template: Template, syntax: Method, variables: readonly string[]): Signature {
  const read = (annotation: Range | undefined): TypeModel | undefined =>
    annotation && modelSignatureType(template, parseAnnotation(template, annotation), variables);
  const takes = syntax.parameters.map(({ annotation, isRest }): TypeModel | undefined => {
    const type = read(annotation);
    return isRest && type && type.kind !== "dynamic" ? { ...type, kind: "opaque", args: [] } : type;
  });
  const hasRest = syntax.parameters.some(({ isRest }) => isRest);
  const picks = variables.map((variable, index) => {
    if (takes.some((type) => type))
      return takes.findIndex((type) => type?.kind === "variable" && type.name === variable);
    return index < takes.length || hasRest ? index : -1;
  });
  return {
    syntax,
    isAbstract: !syntax.body,
    picks: picks.includes(-1) ? undefined : picks,
    operator: decoratorOf(syntax) === "operator" ? operatorOf(template, syntax) : undefined,
    takes,
    gives: read(syntax.annotation),
  };
}

function operatorOf(template: Template, { decorators, parameters, name }: Method): string {
  const { argument, range } = decorators[0]!;
  if (argument === undefined || !isOperator(argument)) failAt(template, "operator-invalid", range);
  if (parameters.length !== 2) failAt(template, "operator-parameters", range, { name });
  return argument;
}
