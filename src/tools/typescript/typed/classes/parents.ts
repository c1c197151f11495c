import type { ClassSyntax } from "../../../../compiler/parse/classes/class.ts";
import { anchored, type Code, code, echo } from "../code.ts";
import { copy } from "../copy.ts";
import { type Reference, type References, typeQuery } from "../reference.ts";

export interface TypedParent extends Reference {
  /** The type that describes it: `fields`, `functions`, `methods`, `required`, `open` and `lineage`. */
  readonly link: string;
  /** The type of its values, with the type arguments that the clause gives. */
  readonly value: Code;
  readonly declarations: Code;
}

export function typeParents(
  references: References,
  { template, parents }: ClassSyntax,
  stem: string,
  parameters: { readonly bounded: Code; readonly applied: Code },
): TypedParent[] {
  const { context } = references;
  return parents.map((parent, index) => {
    const link = `${stem}$Parent${index + 1}`;
    const reference = references.inTemplate(template, parent.range);
    const typeArguments = parent.typeArguments && copy(context, template, parent.typeArguments);
    const instantiated = code`globalThis.ReturnType<${typeQuery([echo(reference.entity), ".struct", typeArguments])}>`;
    const declarations = anchored(reference.range, [
      code`\ntype ${link} = classy$Parent<${typeQuery(reference.entity)}>;`,
      code`\ntype ${link}Value${typeArguments ? code`${parameters.bounded} = ${instantiated}` : ` = ${link}["fields"]`};`,
    ]);
    const value = code`${link}Value${typeArguments && parameters.applied}`;
    return { link, value, declarations, ...reference };
  });
}
