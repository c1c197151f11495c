import type { Range } from "../../diagnostics/range.ts";
import type { Method, Parameter } from "../../parse/members.ts";
import { failAt, type Template } from "../../parse/template.ts";
import { isOperator } from "../../parse/typeclasses/infix.ts";
import { parseAnnotation, tokensIn } from "../../parse/typeclasses/type.ts";
import { modelSignatureType } from "./annotations.ts";
import { decoratorOf } from "./members.ts";
import { type TypeModel } from "./types.ts";

/** An argument that holds values of a type parameter. */
export interface Source {
  readonly place: number;
  readonly form: "one" | "optional" | "items" | "rest";
}

export interface Signature {
  readonly syntax: Method;
  readonly isAbstract: boolean;
  /** For each type parameter, the argument that picks the instance. Unset when only `summon` can. */
  readonly picks?: readonly number[];
  /** For each type parameter, all the arguments that a call by value looks at. Unset when `picks` says it all. */
  readonly sources?: readonly (readonly Source[])[];
  readonly operator?: string;
  /** Whether its operator, if it has one, stands before one operand. */
  readonly isPrefix: boolean;
  readonly takes: readonly (TypeModel | undefined)[];
  readonly gives?: TypeModel;
}

export function modelSignature(template: Template, syntax: Method, variables: readonly string[]): Signature {
  const read = (annotation: Range | undefined): TypeModel | undefined =>
    annotation && modelSignatureType(template, parseAnnotation(template, annotation), variables);
  const written = syntax.parameters.map(({ annotation }) => read(annotation));
  const takes = syntax.parameters.map(({ isRest }, index): TypeModel | undefined => {
    const type = written[index];
    return isRest && type && type.kind !== "dynamic" ? { ...type, kind: "opaque", args: [] } : type;
  });
  const hasRest = syntax.parameters.some(({ isRest }) => isRest);
  const picks = variables.map((variable, index) => {
    if (takes.some((type) => type))
      return takes.findIndex((type) => type?.kind === "variable" && type.name === variable);
    return index < takes.length || hasRest ? index : -1;
  });
  const sources = variables.map((variable) => sourcesOf(template, syntax.parameters, written, variable));
  const isPlain = (list: Source[], index: number): boolean => list.length === 1 && picks[index] !== -1;
  const gathers = sources.every((list) => list.length > 0) && !sources.every(isPlain);
  return {
    syntax,
    isAbstract: !syntax.body,
    picks: picks.includes(-1) ? undefined : picks,
    sources: gathers ? sources : undefined,
    operator: decoratorOf(syntax) === "operator" ? operatorOf(template, syntax) : undefined,
    isPrefix: syntax.parameters.length === 1,
    takes,
    gives: read(syntax.annotation),
  };
}

/** Each `T`, with the rest if it is a `T[]`. Where there is none, each `T[]`. */
function sourcesOf(
  template: Template,
  parameters: readonly Parameter[],
  types: readonly (TypeModel | undefined)[],
  variable: string,
): Source[] {
  const isIt = (type: TypeModel | undefined): boolean => type?.kind === "variable" && type.name === variable;
  const all = parameters.flatMap((parameter, place): Source[] => {
    const type = types[place];
    if (type?.kind === "builtin" && type.name === "Array" && isIt(type.args[0]))
      return [{ place, form: parameter.isRest ? "rest" : "items" }];
    if (parameter.isRest || !isIt(type)) return [];
    return [{ place, form: mayBeLeftOut(template, parameter) ? "optional" : "one" }];
  });
  const hasBare = all.some(({ form }) => form === "one" || form === "optional");
  return all.filter(({ form }) => !hasBare || form !== "items");
}

/** `b?: T` or `b: T = …` */
function mayBeLeftOut(template: Template, { range, annotation }: Parameter): boolean {
  const before = tokensIn(template, { start: range.start, end: annotation!.start });
  const after = tokensIn(template, { start: annotation!.end, end: range.end });
  return before.at(-2)?.text === "?" || after.length > 0;
}

function operatorOf(template: Template, { decorators, parameters, name }: Method): string {
  const { argument, range } = decorators[0]!;
  if (argument === undefined || !isOperator(argument)) failAt(template, "operator-invalid", range);
  if (parameters.length !== 2 && (parameters.length !== 1 || parameters[0]!.isRest))
    failAt(template, "operator-parameters", range, { name });
  return argument;
}
