import type { ClassSyntax } from "../../../../compiler/parse/classes/class.ts";
import { anchored, type Code, code, echo } from "../code.ts";
import { copyType } from "../copy.ts";
import { omit } from "../merge.ts";
import { type Reference, type References, typeQuery } from "../reference.ts";
import { anyArguments, showArguments } from "./sealed-arguments.ts";

export interface TypedParent extends Reference {
  /** The type that describes it: `fields`, `functions`, `methods`, `required`, `open` and `lineage`. */
  readonly link: string;
  /** The type of its values, with the type arguments that the clause gives. For a sealed class, just its own fields. */
  readonly value: Code;
  /** Whether it is in a sealed family of this file. */
  readonly isSealed: boolean;
  /** For a sealed parent with type arguments, a type for `self` from which a call infers them all. */
  readonly applied?: Code;
  readonly declarations: Code;
}

/** What a class of a sealed family adds: the tags of its values, and the syntax of each parent that is sealed too. */
interface Sealing {
  readonly tags: Code;
  readonly above: readonly (ClassSyntax | undefined)[];
}

export function typeParents(
  references: References,
  syntax: ClassSyntax,
  stem: string,
  parameters: { readonly bounded: Code; readonly applied: Code },
  sealing: Sealing | undefined,
): TypedParent[] {
  const { context } = references;
  const { template, parents } = syntax;
  return parents.map((parent, index) => {
    const link = `${stem}$Parent${index + 1}`;
    const reference = references.inTemplate(template, parent.range);
    const typeArguments = parent.typeArguments && copyType(context, template, parent.typeArguments);
    const instantiate = (written: Code): Code =>
      code`globalThis.ReturnType<${typeQuery([echo(reference.entity), ".struct", written])}>`;
    const declare = (described: Code, fields: Code): Code =>
      anchored(reference.range, [
        code`\ntype ${link} = ${described};`,
        code`\ntype ${link}Value${typeArguments && parameters.bounded} = ${fields};`,
      ]);
    const common = { link, value: code`${link}Value${typeArguments && parameters.applied}`, ...reference };

    const sealed = sealing?.above[index];
    if (sealed) {
      // The parent's own type is a union that holds this class, so it cannot be what this class is built on.
      const fields = (written: Code = anyArguments(sealed)): Code =>
        code`${sealed.template.site.variableName}$Fields${written}`;
      const others = omit(code`${typeQuery(reference.entity)}["__classy__"]`, ['"fields"']);
      const declarations = declare(code`${others} & { fields: ${fields()} }`, fields(typeArguments));
      const shown = parent.typeArguments && showArguments(context, syntax, parent.typeArguments);
      const applied = shown
        ? code`typeof self & ${shown}`
        : typeArguments && instantiate(echo(typeArguments));
      return { isSealed: true, applied, declarations, ...common };
    }
    const described = code`classy$Parent<${typeQuery(reference.entity)}>`;
    const fields = typeArguments ? instantiate(typeArguments) : `${link}["fields"]`;
    const declarations = sealing
      ? declare(code`classy$Adopted<${described}, ${sealing.tags}>`, omit(fields, ['"__struct__"']))
      : declare(described, fields);
    return { isSealed: false, declarations, ...common };
  });
}
