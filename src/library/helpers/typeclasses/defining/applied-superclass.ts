import { substitute } from "../../types/read-type.ts";
import { readShown } from "../../types/shown-forms.ts";
import type { TypeSyntax } from "../../types/syntax.ts";
import type { Superclass } from "../format/links.ts";
import { checkTypeCount, typeClassLink } from "./type-class-link.ts";

/** `extends B<X>`. The list tells it from a type class, whose keys are all the user's. */
export function appliedSuperclass(
  superclass: unknown,
  syntax: TypeSyntax[],
): [(name: string, parameters: string[]) => Superclass] {
  return [
    (name, parameters) => {
      const link = typeClassLink(superclass, `A superclass of ${name}`);
      checkTypeCount(link, syntax);
      const args = readShown(syntax);
      return {
        link,
        indexes: args.map((type) => (type.kind === "variable" ? parameters.indexOf(type.name) : -1)),
        types(types) {
          const bindings = new Map(parameters.map((parameter, index) => [parameter, types[index]!]));
          return args.map((type) => substitute(type, bindings));
        },
      };
    },
  ];
}
