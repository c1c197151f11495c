import type { Site } from "../../../../compiler/module/sites.ts";
import type { ClassSyntax } from "../../../../compiler/parse/classes/class.ts";
import type { Code } from "../code.ts";
import type { Placement } from "../placement.ts";

/** A class of a sealed family. What depends on its descendants is left empty until the whole file is typed. */
export interface SealedClass {
  readonly syntax: ClassSyntax;
  readonly placement: Placement;
  readonly stem: string;
  readonly type: string;
  /** For each parent, its site if it is sealed too. */
  readonly parents: readonly (Site | undefined)[];
  /** The union of the tags that its values may have. */
  readonly tags: Code[];
  /** The union of the types that they may have. */
  readonly cases: Code[];
}
