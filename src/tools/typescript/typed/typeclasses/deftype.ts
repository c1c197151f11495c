import type { DeftypeSyntax } from "../../../../compiler/parse/typeclasses/deftype.ts";
import { anchored, angled, type Code, code } from "../code.ts";
import type { TypedSite } from "../context.ts";
import { assertion, nameDefinition } from "../names.ts";
import type { Placement } from "../placement.ts";
import { labelOf, type References } from "../reference.ts";
import { spell, typeParametersOf } from "../type-parameters.ts";
import { annotationOf } from "./annotation.ts";

/** An alias, which has the constant's name unless a type has that already, and a value that carries it. */
export function typedDeftype(references: References, syntax: DeftypeSyntax, placement: Placement): TypedSite {
  const { context } = references;
  const { template, header, parameters, bodyRange } = syntax;
  const { site } = template;
  const { stem, type, heading } = nameDefinition(context, site, placement, "Type", "type");
  const { declared, repeated } = spell(typeParametersOf(context, template, header));
  const anyArguments = angled(parameters.map(() => "any"));
  const text = annotationOf(references, template, bodyRange);
  const expression = assertion(context, site, code`classy$Deftype<${type}${anyArguments}>`);
  if (!site.typeArgument) return { expression, statements: [code`\n${heading}${declared} = ${text};`] };

  const given = { start: site.typeArgument.start + 1, end: site.typeArgument.end - 1 };
  const check: Code = code`\n0 satisfies classy$.Unless<classy$.DeftypeProblems<${type}${anyArguments}, ${stem}$Text${anyArguments}>>;`;
  return {
    expression,
    statements: [
      code`\n${heading}${repeated} = ${context.copyText(given)};`,
      code`\ntype ${stem}$Text${declared} = ${text};`,
      anchored(site.nameRange, check, { values: { type: labelOf(context, given) } }),
    ],
  };
}
