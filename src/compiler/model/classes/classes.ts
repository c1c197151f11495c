import { fail } from "../../diagnostics/error.ts";
import type { Module } from "../../module/module.ts";
import type { Site } from "../../module/sites.ts";
import { type ClassSyntax, parseClass } from "../../parse/classes/class.ts";
import { isConstant } from "../../parse/classes/constants.ts";
import { checkGenerations } from "../generations.ts";
import { callsUndeclaredMethod, resolveCalls } from "./calls.ts";
import type { ClassModel, Parent } from "./class-model.ts";
import { checkConstantOrder } from "./constants.ts";
import { inherit } from "./inherit.ts";
import { addOwnMembers } from "./own-members.ts";
import { resolveParents } from "./parents.ts";
import { checkDecorators, inheritEarlierNames } from "./versions.ts";

/** Flattening repeats what is inherited, so the output would grow with the square of a family's depth. */
const MAXIMUM_FLAT_DEPTH = 12;

/** The classes of a module by site, parents before their children. `undefined` marks one that is being modelled. */
export type Classes = Map<Site, ClassModel | undefined>;

/** Models the class of a `defclass` site, once. A parent further down the file is modelled first. */
export function modelClass(module: Module, site: Site, classes: Classes, heirs = 0): ClassModel | undefined {
  if (classes.has(site)) return classes.get(site);
  checkGenerations(site, heirs);
  classes.set(site, undefined);
  const syntax = parseClass(module, site);
  const parents = resolveParents(syntax, (definition) => modelClass(module, definition, classes, heirs + 1));
  const model = buildModel(syntax, parents);
  checkGenerations(site, model.depth);
  classes.delete(site);
  classes.set(site, model);
  return model;
}

/** Whether its functions can stand before its statement, and its constants after it with nothing in between. */
export function isHoisted({ template: { site }, members }: ClassSyntax): boolean {
  return site.statement !== undefined && !(site.hasLaterDeclarator && members.some(isConstant));
}

function buildModel(syntax: ClassSyntax, parents: readonly Parent[]): ClassModel {
  const { site } = syntax.template;
  const model: ClassModel = {
    syntax,
    tag: syntax.tag,
    parents,
    ownFields: [],
    ownMethods: new Map(),
    ownConstants: new Map(),
    constants: new Map(),
    fields: new Map(),
    earlierNames: new Map(),
    inherited: new Map(),
    methods: new Map(),
    dispatchers: new Map(),
    calls: new Map(),
    isComplete: parents.every(({ model }) => model?.isComplete),
    depth: Math.max(0, ...parents.map(({ model }) => (model?.depth ?? 0) + 1)),
    isSealed: site.isSealed || parents.some(({ model }) => model?.isSealed),
    linkedHeirs: [],
    isAbstract: syntax.header.clauses.has("abstract"),
    isFlat: false,
    family: [],
    isOpen: false,
  };
  if (model.isSealed && syntax.hasComputedTag) fail("sealed-tag-computed", site.argument!.range);
  addOwnMembers(model);
  checkConstantOrder(model);
  checkDecorators(model);
  inherit(model);
  inheritEarlierNames(model);
  model.isFlat = canFlatten(model);
  resolveCalls(model);
  return model;
}

/** A flat family's functions call one another by name, so they must all stand in one block. */
function canFlatten(model: ClassModel): boolean {
  const { syntax } = model;
  const isBeside = (parent: ClassSyntax): boolean =>
    isHoisted(syntax) && isHoisted(parent) && parent.template.site.scope === syntax.template.site.scope;
  return (
    !syntax.hasComputedTag &&
    model.parents.every(({ model }) => model?.isFlat && isBeside(model.syntax)) &&
    model.depth <= MAXIMUM_FLAT_DEPTH &&
    !callsUndeclaredMethod(model)
  );
}
