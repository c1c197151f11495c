// What one file shows of classes and their uses. It is plain data, so that it can be cached with the file.
import type { Range } from "../../diagnostics/range.ts";

/** A value as a file names it: one of its own classes by number, or what the path leads to among a module's exports. */
export type Name = number | { readonly module: string; readonly path: readonly string[] };

export interface Survey {
  readonly classes: readonly SurveyedClass[];
  readonly uses: readonly ClassUse[];
  readonly exports: readonly (readonly [exported: string, Name])[];
  /** The modules of `export * from`. */
  readonly exportsAll: readonly string[];
  readonly imports: readonly Import[];
  /** By the directive "use client" or "use server". */
  readonly side?: "client" | "server";
}

export interface SurveyedClass {
  readonly name: string;
  readonly tag: string;
  readonly parents: readonly Name[];
  readonly isTopLevel: boolean;
  readonly isAbstract: boolean;
  readonly isSealed: boolean;
  /** Its own. A `dispatching` method calls another on its receiver, and a `function` is static or private. */
  readonly methods: readonly (readonly [name: string, "plain" | "dispatching" | "abstract" | "function"])[];
  readonly fields: readonly (readonly [name: string, isRequired: boolean])[];
}

/** An import or a re-export. */
export interface Import {
  readonly module: string;
  /** The whole statement. */
  readonly range: Range;
  /** Whether it is still there once the types are erased. */
  readonly isKept: boolean;
}

/** `Owner.member(…)`, `f(Owner.member)` or `Owner.dispatch`, where `Owner` may be a class. */
export interface ClassUse {
  readonly owner: Name;
  /** The owner as it is written. */
  readonly label: string;
  readonly member: string;
  readonly range: Range;
  /** The first argument, or the list whose items a callback is given. */
  readonly value?: Value;
  /** The keys that the first argument sets to `undefined`. */
  readonly unset?: readonly { readonly name: string; readonly range: Range }[];
  /** The class and the method in which it stands, if it hands on the receiver or names that same method. */
  readonly within?: number;
}

export interface Value {
  readonly range: Range;
  /** The class that its annotation names, or whose `maker` made it. */
  readonly stated?: Name;
  readonly maker?: string;
}
