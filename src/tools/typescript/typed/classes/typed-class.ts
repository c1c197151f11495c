import type { ClassSyntax } from "../../../../compiler/parse/classes/class.ts";
import type { Code } from "../code.ts";
import type { Context } from "../context.ts";
import type { Names } from "../names.ts";
import type { References } from "../reference.ts";
import type { TypeParameter } from "../type-parameters.ts";
import type { TypedParent } from "./parents.ts";
import type { SealedClass } from "./sealed-class.ts";

/** What the parts of one class's typed form share. */
export interface TypedClass extends Names {
  readonly context: Context;
  readonly references: References;
  readonly syntax: ClassSyntax;
  readonly parameters: readonly TypeParameter[];
  readonly parents: readonly TypedParent[];
  readonly sealed: SealedClass | undefined;
  /** The type of its values, with its own type parameters: `Box<T>`. */
  readonly value: Code;
}
