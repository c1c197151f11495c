import type { Declaration } from "../../module/scope.ts";
import type { ClassSyntax, ParentSyntax } from "../../parse/classes/class.ts";
import type { Field, Method } from "../../parse/members.ts";
import type { ReceiverUse } from "../../parse/uses.ts";

export interface Parent {
  readonly syntax: ParentSyntax;
  /** Set when the parent is just a name that this file declares. */
  readonly declaration?: Declaration;
  /** Set when it is a class defined earlier in this file. */
  readonly model?: ClassModel;
}

export interface FieldModel {
  readonly owner: ClassModel;
  readonly syntax: Field;
}

export interface MethodModel {
  readonly owner: ClassModel;
  readonly syntax: Method;
  /** How the first parameter is spelled. Unset for a static function. */
  readonly receiver?: "this" | "self";
  readonly isAbstract: boolean;
  readonly isPrivate: boolean;
}

/** What a `this.name(…)` or `super.name(…)` calls. */
export type Call =
  | { readonly kind: "direct"; readonly method: MethodModel }
  | { readonly kind: "dispatch" }
  /** A function that the value holds as data. */
  | { readonly kind: "field" }
  /** Decided when the class is linked. */
  | { readonly kind: "linked"; readonly table: "this" | "optional" | "super" | "staticSuper" };

export interface ClassModel {
  readonly syntax: ClassSyntax;
  readonly tag: string;
  readonly parents: readonly Parent[];
  readonly ownFields: FieldModel[];
  /** With `new` and the private ones, and without the signatures of overloads. */
  readonly ownMethods: Map<string, MethodModel>;
  /** With the private ones, in the order in which they are evaluated. */
  readonly ownConstants: Map<string, FieldModel>;
  /** What subclasses inherit, as far as the file shows. */
  readonly constants: Map<string, FieldModel>;
  /** Merged with the parents', in key order. Complete only if `isComplete`. */
  readonly fields: Map<string, FieldModel>;
  /** The earlier names of those fields that have any, its own before its parents'. */
  readonly earlierNames: Map<string, Set<string>>;
  /** What is sure to be inherited, whatever the parents in other files hold. */
  readonly inherited: Map<string, MethodModel>;
  /** What subclasses inherit. */
  readonly methods: Map<string, MethodModel>;
  /** For each method, the class that introduced it. Its subclasses share its dispatcher. */
  readonly dispatchers: Map<string, ClassModel>;
  readonly calls: Map<ReceiverUse, Call>;
  /** Whether all its ancestors are classes of this file. */
  readonly isComplete: boolean;
  /** The length of its longest line of ancestors in this file. */
  readonly depth: number;
  /** Whether it or an ancestor is made by `defclass.sealed`, so that the file shows all its descendants. */
  readonly isSealed: boolean;
  /** For a sealed class: its descendants that are not flat. */
  readonly linkedHeirs: ClassModel[];
  isAbstract: boolean;
  /** Whether it is merged with its parents now. Otherwise it is linked when the module loads. */
  isFlat: boolean;
  /** For a flat class: itself, then its flat descendants. */
  readonly family: ClassModel[];
  /** For a flat class: whether code that we cannot see may reach it, so that it must carry its link. */
  isOpen: boolean;
}

/** What the user calls it in code. */
export function classNameOf({ syntax, tag }: ClassModel): string {
  return syntax.template.site.variableName ?? tag;
}

export function isRequired({ syntax }: Pick<FieldModel, "syntax">): boolean {
  return !syntax.value && !syntax.isOptional && syntax.annotation !== undefined;
}

/** For a flat class: whether a descendant may join it as a module loads, which a `switch` cannot serve. */
export function hasTables({ isOpen, isSealed, linkedHeirs }: ClassModel): boolean {
  return isOpen && (!isSealed || linkedHeirs.length > 0);
}

/** The class and its ancestors in this file, each once. */
export function lineageOf(model: ClassModel): Set<ClassModel> {
  const lineage = new Set([model]);
  for (const { parents } of lineage)
    for (const parent of parents) if (parent.model) lineage.add(parent.model);
  return lineage;
}
