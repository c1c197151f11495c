import { type ErrorCode, fail } from "../../diagnostics/error.ts";
import type { Range } from "../../diagnostics/range.ts";
import type { Module } from "../../module/module.ts";
import { type Declaration, resolve, variableScope } from "../../module/scope.ts";
import type { Hole, Site } from "../../module/sites.ts";
import { sourceRange, type Template } from "../../parse/template.ts";
import type { Reference } from "../../parse/typeclasses/clauses.ts";
import type { ClassModel } from "../classes/class-model.ts";
import { type Classes, modelClass } from "../classes/classes.ts";
import { useOperand } from "../names.ts";
import type {
  DeftypeModel,
  Deriving,
  InfixModel,
  InstanceModel,
  SummonModel,
  TypeClassModel,
  TypeClassUse,
} from "./models.ts";
import type { TypeModel } from "./types.ts";

/** The models of a module, by site. `undefined` marks one that is being modelled. */
export interface Definitions {
  readonly module: Module;
  readonly classes: Classes;
  readonly derivings: Map<Site, Deriving[]>;
  readonly typeClasses: Map<Site, TypeClassModel | undefined>;
  /** The type classes that are being modelled, each waiting for the next. */
  readonly waiting: Site[];
  readonly instances: Map<Site, InstanceModel>;
  readonly summons: Map<Site, SummonModel>;
  readonly deftypes: Map<Site, DeftypeModel>;
  readonly infixes: Map<Site, InfixModel>;
  /** A use of a type class models it, and that uses its superclasses. */
  readonly modelTypeClass: (definitions: Definitions, site: Site) => TypeClassModel | undefined;
}

export function newDefinitions(module: Module, modelTypeClass: Definitions["modelTypeClass"]): Definitions {
  return {
    module,
    classes: new Map(),
    derivings: new Map(),
    typeClasses: new Map(),
    waiting: [],
    instances: new Map(),
    summons: new Map(),
    deftypes: new Map(),
    infixes: new Map(),
    modelTypeClass,
  };
}

/** The `Show` of `definst(Show)`, `summon(Show)` or `infix(Show)`. */
export function argumentOf(site: Site): Hole {
  const { argument, nameRange, macro } = site;
  if (argument?.string !== undefined && (macro !== "definst" || argument.string === "")) {
    fail("typeclass-by-name", argument.range, { macro });
  }
  return argument ?? fail("typeclass-missing", nameRange, { macro });
}

export function useArgument(definitions: Definitions, site: Site): TypeClassUse {
  const { name, range } = argumentOf(site);
  return useTypeClass(definitions, site, name === undefined ? undefined : resolve(site.scope, name), range);
}

export function useReference(
  definitions: Definitions,
  template: Template,
  { operand }: Reference,
): TypeClassUse {
  const range = operand.hole && !operand.isDotted ? operand.hole.range : sourceRange(template, operand.range);
  return useTypeClass(definitions, template.site, useOperand(template, operand), range);
}

function useTypeClass(
  definitions: Definitions,
  site: Site,
  declaration: Declaration | undefined,
  range: Range,
): TypeClassUse {
  const { module } = definitions;
  const name = module.source.slice(range.start, range.end);
  const definition = declaration && module.definitions.get(declaration);
  if (declaration?.kind === "native-class") fail("not-a-typeclass", range, { name });
  if (!definition) return { name, range, declaration };
  // An instance has the operators of its type class.
  if (site.macro === "infix" && ["definst", "summon"].includes(definition.macro))
    return { name, range, declaration };
  if (definition.macro !== "deftypeclass") fail("not-a-typeclass", range, { name });
  checkDefinedBefore(site, definition, "typeclass-defined-later", range, name);
  return { name, range, declaration, model: definitions.modelTypeClass(definitions, definition) };
}

/** A function or a method may run after a definition further down; other code cannot. */
export function checkDefinedBefore(
  site: Site,
  definition: Site,
  code: ErrorCode,
  range: Range,
  name: string,
): void {
  const runsInOrder = !site.enclosing && variableScope(site.scope) === variableScope(definition.scope);
  const isStatementLevel = site.statement !== undefined || site.beginsStatement;
  if (runsInOrder && isStatementLevel && definition.range.start >= site.range.start)
    fail(code, range, { name });
}

export function checkTypeCount({ name, model }: TypeClassUse, count: number, range: Range): void {
  const parameters = model?.syntax.parameters;
  if (parameters && parameters.length !== count) {
    fail("type-count", range, { name, parameters: parameters.join(", "), count: String(count) });
  }
}

/** The class of this file that a type names. */
export function classOf(
  { module, classes }: Definitions,
  { declaration }: Pick<TypeModel, "declaration">,
): ClassModel | undefined {
  const site = declaration && module.definitions.get(declaration);
  return site?.macro === "defclass" ? modelClass(module, site, classes) : undefined;
}
