import { resolve } from "../../../../compiler/module/scope.ts";
import { wordOf } from "../../../../compiler/model/typeclasses/types.ts";
import { sourceRange, type Template } from "../../../../compiler/parse/template.ts";
import type { TypeExpression } from "../../../../compiler/parse/typeclasses/type.ts";
import { anchored, type Code, code, join } from "../code.ts";
import { copyType, type Edit, insertion } from "../copy.ts";
import { type References, typeQuery } from "../reference.ts";

/** How to write the type variables of an instance. */
export interface Variables {
  readonly names: readonly string[];
  readonly as: "written" | "any" | "infer";
}

const NO_VARIABLES: Variables = { names: [], as: "written" };

/** A clause may leave out type arguments that TypeScript requires. */
export const LEFT_OUT = new Map([
  ...["Array", "ReadonlyArray", "Set", "ReadonlySet", "Promise"].map((name) => [name, "<any>"] as const),
  ...["Map", "ReadonlyMap", "Record"].map((name) => [name, "<any, any>"] as const),
]);

/** A type of a clause as TypeScript. There a name is a value: a class, a predicate or an enum. */
export function typeOf(
  references: References,
  template: Template,
  expression: TypeExpression,
  variables: Variables = NO_VARIABLES,
): Code {
  const { context } = references;
  const editsOf = (type: TypeExpression): Edit[] => {
    const { operand, args, range } = type;
    if (!operand || args.length > 0) return args.flatMap(editsOf);
    const word = wordOf(type);
    if (word !== undefined && variables.names.includes(word)) {
      if (variables.as === "written") return [];
      return [{ ...range, code: variables.as === "any" ? "any" : `(infer ${word})` }];
    }
    if (isValue(template, type)) {
      const { entity } = references.inTemplate(template, range);
      const named = code`classy$Type<${typeQuery(entity)}>`;
      return [{ ...range, code: anchored(sourceRange(template, range), named) }];
    }
    return word === "Object"
      ? [{ ...range, code: "object" }]
      : [insertion(range.end, LEFT_OUT.get(word ?? ""))];
  };
  return copyType(context, template, expression.range, editsOf(expression));
}

export function typesOf(
  references: References,
  template: Template,
  expressions: readonly TypeExpression[],
  variables?: Variables,
): Code {
  return join(
    expressions.map((expression) => typeOf(references, template, expression, variables)),
    ", ",
  );
}

/** Whether it names something that the file declares or imports. */
export function isValue({ site }: Template, { operand }: TypeExpression): boolean {
  return (
    operand !== undefined && (operand.hole !== undefined || resolve(site.scope, operand.root!) !== undefined)
  );
}

export function partsOf(expression: TypeExpression): TypeExpression[] {
  return [expression, ...expression.args.flatMap(partsOf)];
}

export function membersOf(expression: TypeExpression): readonly TypeExpression[] {
  return expression.kind === "union" ? expression.args.flatMap(membersOf) : [expression];
}
