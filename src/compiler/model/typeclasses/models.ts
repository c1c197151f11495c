import type { Range } from "../../diagnostics/range.ts";
import type { Declaration } from "../../module/scope.ts";
import type { Hole, Site } from "../../module/sites.ts";
import type { Method } from "../../parse/members.ts";
import type { Template } from "../../parse/template.ts";
import type { Reference } from "../../parse/typeclasses/clauses.ts";
import type { Chain } from "../../parse/typeclasses/infix.ts";
import type { InstanceSyntax } from "../../parse/typeclasses/instance.ts";
import type { TypeClassSyntax } from "../../parse/typeclasses/type-class.ts";
import type { Signature } from "./signature.ts";
import type { TypeModel } from "./types.ts";
import type { WholeType } from "./whole-type.ts";

/** What the file knows of a type class where it is used. */
export interface TypeClassUse {
  /** As it is written. */
  readonly name: string;
  /** A place in the file. */
  readonly range: Range;
  /** Set when it is just a name that this file declares. */
  readonly declaration?: Declaration;
  /** Set when this file defines it. */
  readonly model?: TypeClassModel;
}

export interface Superclass {
  readonly syntax: Reference;
  readonly use: TypeClassUse;
  readonly args: readonly TypeModel[];
}

export interface TypeClassMethod extends Signature {
  readonly owner: TypeClassModel;
}

export interface Law {
  readonly syntax: Method;
  readonly types: readonly TypeModel[];
}

export interface TypeClassModel {
  readonly syntax: TypeClassSyntax;
  readonly superclasses: readonly Superclass[];
  /** Inherited ones first. Complete only if `isComplete`. */
  readonly methods: Map<string, TypeClassMethod>;
  /** Its own static functions. */
  readonly statics: Method[];
  readonly laws: Law[];
  readonly hooks: Map<string, Method>;
  /** Whether all its ancestors are type classes of this file. */
  readonly isComplete: boolean;
  /** The length of its longest line of ancestors in this file. */
  readonly depth: number;
}

export interface Prerequisite {
  readonly syntax: Reference;
  readonly use: TypeClassUse;
  /** The subject, then the type arguments. */
  readonly types: readonly TypeModel[];
}

/** One template of an instance. */
export interface InstanceBranch {
  readonly syntax: InstanceSyntax;
  readonly head: readonly TypeModel[];
  readonly variables: readonly string[];
  readonly prerequisites: readonly Prerequisite[];
  /** The variables that the bodies can use as instances. */
  readonly dictionaries: readonly string[];
  readonly methods: readonly Method[];
  readonly samples?: Method;
  readonly isDerived: boolean;
}

export interface InstanceModel {
  readonly site: Site;
  /** Its `string` is set for an optional instance. */
  readonly argument: Hole;
  readonly use: TypeClassUse;
  readonly branches: readonly InstanceBranch[];
  readonly isLocal: boolean;
}

/** One type class of a `deriving` clause. */
export interface Deriving {
  readonly syntax: Reference;
  readonly use: TypeClassUse;
  readonly via?: TypeModel;
}

export interface SummonModel {
  readonly template: Template;
  readonly use: TypeClassUse;
  readonly types: readonly WholeType[];
  /** Whether a type has more than the plain syntax, or a hole that may hold one that has. */
  readonly needsForms: boolean;
  /** Whether its names mean the same at every evaluation, so that the answer can be kept with no check. */
  readonly isConstant: boolean;
}

export interface DeftypeModel {
  readonly template: Template;
  readonly type: WholeType;
}

export interface InfixModel {
  readonly template: Template;
  readonly use: TypeClassUse;
  readonly chain: Chain;
  /** The method for each operator that the file knows. The others are looked up when they run. */
  readonly methods: ReadonlyMap<string, string>;
  /** The same for prefix operators. */
  readonly prefixes: ReadonlyMap<string, string>;
}
