import type { Range } from "../../../compiler/diagnostics/range.ts";
import type { ModuleModel } from "../../../compiler/model/module-model.ts";
import type { Unfollowed } from "../../../compiler/model/typeclasses/unfollowed.ts";
import type { Module } from "../../../compiler/module/module.ts";
import type { Site } from "../../../compiler/module/sites.ts";
import type { SealedClass } from "./classes/sealed-class.ts";
import type { Code } from "./code.ts";

/** What the typed form of one file is made with, and what its sites add to the file. */
export interface Context {
  readonly module: Module;
  /** Unset if the file has a mistake. */
  readonly model: ModuleModel | undefined;
  /** Tells the file from every other, in any package. */
  readonly moduleName: string;
  /** Adds what only completion and renaming need, and what declarations could not hold. */
  readonly forEditor: boolean;
  /** Members of the global `ClassyInstances`. */
  readonly instances: Code[];
  /** Members of the global `ClassyConstructors`. */
  readonly constructors: Code[];
  /** Members of the global `ClassyOverrides`. */
  readonly overrides: Code[];
  readonly unfollowed: readonly Unfollowed[];
  readonly definitions: Definition[];
  /** The classes of sealed families that have been typed so far. */
  readonly sealed: Map<Site, SealedClass>;
  /** The character in the file, which may differ from the text that was parsed where that was broken. */
  writtenAt(offset: number): string | undefined;
  /** A range of the file as it stands. */
  copyText(range: Range): Code;
  /** A range of the file, with the sites in it typed. */
  copySource(range: Range): Code;
}

/** A class, a type class or the type of an instance, for the checks and declarations that span a project. */
export interface Definition {
  readonly kind: "class" | "type class" | "instance";
  readonly tag: string;
  /** Whether a class has a `deriving` clause. */
  readonly derives?: boolean;
  readonly range: Range;
  /** Whether `tag` is the macro's argument, where stock tsc can see it. */
  readonly isNamed: boolean;
  /** The name of its type, if that is at the top level of the file. */
  readonly type?: string;
  /** The methods of a class whose result is inferred from an update. */
  readonly updates?: readonly string[];
  /** The earlier tags of a class. */
  readonly was?: readonly Pick<Definition, "tag" | "range">[];
}

export interface TypedSite {
  readonly expression: Code;
  /** Declarations that the expression needs in scope. */
  readonly statements: readonly Code[];
}
