import { sourceRange, type Template } from "../../../../compiler/parse/template.ts";
import type { InstanceSyntax } from "../../../../compiler/parse/typeclasses/instance.ts";
import type { TypeExpression } from "../../../../compiler/parse/typeclasses/type.ts";
import { anchored, type Code, code, echo, quote, union } from "../code.ts";
import { labelOf, type References, typeQuery } from "../reference.ts";
import { isValue, typeOf, typesOf } from "./types.ts";

/** The types of a derived `Iso` hold the same information. */
export function checkIso(
  references: References,
  { template, head }: InstanceSyntax,
  typeClass: Code,
  variables: readonly string[],
): Code {
  if (head.length !== 2) return undefined;
  const types = typesOf(references, template, head, { names: variables, as: "any" });
  const ranges = head.map(({ range }) => sourceRange(template, range));
  const names = ranges.map((range) => quote(labelOf(references.context, range))).join(", ");
  const classes = head.flatMap((type) =>
    isValue(template, type) ? [typeQuery(references.inTemplate(template, type.operand!.range).entity)] : [],
  );
  return echo(
    anchored(
      ranges[1]!,
      code`\n0 satisfies classy$.Unless<classy$.IsoProblems<typeof ${typeClass}.__classy__, ${types}, ${names}, ${union(classes)}>>;`,
    ),
  );
}

/** The only field of a class can hold the type after its `via`. */
export function checkVia(references: References, template: Template, value: Code, via: TypeExpression): Code {
  const named =
    isValue(template, via) &&
    via.args.length === 0 &&
    typeQuery(references.inTemplate(template, via.range).entity);
  const types = named ? code`classy$Hole<${named}>, ${named}` : typeOf(references, template, via);
  return echo(
    anchored(
      sourceRange(template, via.range),
      code`\n0 satisfies classy$.Unless<classy$.ViaProblems<${value}, ${types}>>;`,
    ),
  );
}
