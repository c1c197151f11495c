import type { Site } from "../../module/sites.ts";
import type { Method } from "../../parse/members.ts";
import { failAt, sourceRange } from "../../parse/template.ts";
import type { Reference } from "../../parse/typeclasses/clauses.ts";
import { parseAnnotation } from "../../parse/typeclasses/type.ts";
import { parseTypeClass, type TypeClassSyntax } from "../../parse/typeclasses/type-class.ts";
import { checkGenerations } from "../generations.ts";
import { useOperand } from "../names.ts";
import { checkTypeCount, type Definitions, useReference } from "./definitions.ts";
import { modelLawParameter } from "./higher-kinds.ts";
import { decoratorOf, readMethods } from "./members.ts";
import type { Law, Superclass, TypeClassMethod, TypeClassModel } from "./models.ts";
import { modelSignature } from "./signature.ts";
import { modelType, partsOf, type TypeModel } from "./types.ts";

const HOOKS = ["product", "sum", "enumeration", "union", "object", "tuple", "schema", "dynamic", "proof"];

/** Models the type class of a `deftypeclass` site, once. */
export function modelTypeClass(definitions: Definitions, site: Site): TypeClassModel | undefined {
  const { module, typeClasses, waiting } = definitions;
  if (typeClasses.has(site)) return typeClasses.get(site);
  checkGenerations(site, waiting.length);
  waiting.push(site);
  typeClasses.set(site, undefined);
  const syntax = parseTypeClass(module, site);
  const superclasses = syntax.superclasses.map((reference) =>
    modelSuperclass(definitions, syntax, reference),
  );
  const isComplete = superclasses.every(({ use }) => use.model?.isComplete);
  const model: TypeClassModel = {
    syntax,
    superclasses,
    methods: new Map(),
    statics: [],
    laws: [],
    hooks: new Map(),
    isComplete,
    depth: Math.max(0, ...superclasses.map(({ use }) => (use.model?.depth ?? 0) + 1)),
  };
  checkGenerations(site, model.depth);
  inheritMethods(model);
  for (const method of readMethods(syntax.template, syntax.members, ["operator", "law", "derive"], [])) {
    if (method.modifiers.includes("static")) addStatic(model, method);
    else addMember(model, method);
  }
  checkClauses(model);
  waiting.pop();
  typeClasses.set(site, model);
  return model;
}

export function ownMethodsOf(model: TypeClassModel): TypeClassMethod[] {
  return [...model.methods.values()].filter(({ owner }) => owner === model);
}

export function isCombination(model: TypeClassModel): boolean {
  const needsInstances =
    model.syntax.minimal.length > 0 || ownMethodsOf(model).some(({ isAbstract }) => isAbstract);
  return model.superclasses.length > 0 && !needsInstances && !model.hooks.has("proof");
}

/** Whether an instance has to write a method that returns a value of its type. */
export function makesValues(model: TypeClassModel): boolean {
  return ownMethodsOf(model).some(
    ({ isAbstract, gives }) =>
      (isAbstract || model.syntax.minimal.length > 0) &&
      gives !== undefined &&
      partsOf(gives).some(({ kind }) => kind === "variable"),
  );
}

/** The type class and its ancestors in this file, each once. */
export function ancestryOf(model: TypeClassModel): Set<TypeClassModel> {
  const ancestry = new Set([model]);
  for (const { superclasses } of ancestry)
    for (const { use } of superclasses) if (use.model) ancestry.add(use.model);
  return ancestry;
}

function modelSuperclass(
  definitions: Definitions,
  { template, parameters }: TypeClassSyntax,
  syntax: Reference,
): Superclass {
  const use = useReference(definitions, template, syntax);
  const args = syntax.args.map((argument) => modelType(template, argument, parameters));
  const given =
    args.length > 0 ? args.length : Math.min(parameters.length, use.model?.syntax.parameters.length ?? 0);
  checkTypeCount(use, given, sourceRange(template, syntax.range));
  return { syntax, use, args };
}

function inheritMethods({
  syntax: { template, name: typeclass },
  superclasses,
  methods,
}: TypeClassModel): void {
  for (const { syntax, use } of superclasses) {
    for (const [name, method] of use.model?.methods ?? []) {
      const rival = methods.get(name)?.owner;
      if (rival && ancestryOf(rival).has(method.owner)) continue;
      if (rival && !ancestryOf(method.owner).has(rival)) {
        const values = { typeclass, name, first: rival.syntax.name, second: method.owner.syntax.name };
        failAt(template, "superclass-conflict", syntax.range, values);
      }
      methods.set(name, method);
    }
  }
}

function addStatic({ syntax, methods, statics }: TypeClassModel, method: Method): void {
  const { template, name: typeclass } = syntax;
  const { name, nameRange, decorators, receiverUses } = method;
  if (decorators[0]) failAt(template, "static-decorated", decorators[0].range, { name });
  const receiver = receiverUses.find(({ keyword }) => keyword === "this");
  if (receiver) failAt(template, "static-without-instance", receiver.range, { name, typeclass });
  const owner = methods.get(name)?.owner.syntax.name;
  if (owner) failAt(template, "static-hides-method", nameRange, { name, typeclass, owner });
  statics.push(method);
}

function addMember(model: TypeClassModel, method: Method): void {
  const { template, parameters } = model.syntax;
  const { name, nameRange } = method;
  const decorator = decoratorOf(method);
  if ((decorator === "law" || decorator === "derive") && !method.body) {
    failAt(template, "decorated-without-body", nameRange, { decorator, name });
  }
  if (decorator === "law") model.laws.push(modelLaw(model.syntax, method));
  else if (decorator === "derive") {
    if (!HOOKS.includes(name)) failAt(template, "hook-unknown", nameRange, { name, hooks: HOOKS.join(", ") });
    model.hooks.set(name, method);
  } else if (model.methods.get(name)?.owner !== model) {
    const signature = modelSignature(template, method, parameters);
    const { operator, isPrefix } = signature;
    for (const [other, rival] of model.methods) {
      if (operator === undefined || other === name) continue;
      if (rival.operator !== operator || rival.isPrefix !== isPrefix) continue;
      failAt(template, "operator-repeated", method.decorators[0]!.range, { operator, name: other });
    }
    model.methods.set(name, { ...signature, owner: model });
  }
}

/** A parameter with no annotation has the type parameter in the same place, or else the first. */
function modelLaw({ template, parameters }: TypeClassSyntax, syntax: Method): Law {
  const types = syntax.parameters.map(({ annotation, range, isRest }, index): TypeModel => {
    if (isRest) failAt(template, "law-rest", range);
    if (annotation)
      return modelLawParameter(template, syntax, parseAnnotation(template, annotation), parameters);
    return { kind: "variable", name: parameters[index] ?? parameters[0]!, range, args: [] };
  });
  for (const { operand } of types.flatMap(partsOf)) if (operand) useOperand(template, operand);
  return { syntax, types };
}

function checkClauses(model: TypeClassModel): void {
  const { template, header, minimal, parameters, name: typeclass } = model.syntax;
  for (const token of minimal.flat()) {
    if (model.methods.get(token.text)?.owner !== model)
      failAt(template, "minimal-unknown", token, { name: token.text, typeclass });
  }
  const structural = header.clauses.get("structural");
  if (!structural) return;
  const needed = ownMethodsOf(model).filter(({ isAbstract }) => isAbstract);
  const hasNothingToFind = needed.length === 0 && minimal.length === 0 && model.superclasses.length === 0;
  if (parameters.length > 1 || hasNothingToFind || needed.some(({ picks }) => !picks)) {
    failAt(template, "structural-impossible", structural.range, { typeclass });
  }
}
