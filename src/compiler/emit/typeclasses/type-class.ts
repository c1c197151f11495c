import { readsDeclaredTypes } from "../../model/typeclasses/higher-kinds.ts";
import type { Law, Superclass, TypeClassModel } from "../../model/typeclasses/models.ts";
import type { Signature, Source } from "../../model/typeclasses/signature.ts";
import { isCombination, makesValues, ownMethodsOf } from "../../model/typeclasses/type-class.ts";
import type { Method } from "../../parse/members.ts";
import type { Template } from "../../parse/template.ts";
import { blockObject, type Code, code, inlineObject, join, lines, PURE } from "../code.ts";
import type { Context } from "../context.ts";
import { copy } from "../copy.ts";
import { helper } from "../helpers.ts";
import { propertyAccess, propertyKey, quote } from "../literals.ts";
import { emitFactory, emitMethod, selfName } from "./methods.ts";
import { emitType, list } from "./types.ts";

export function emitTypeClass(context: Context, model: TypeClassModel): Code {
  const { template, header, name, publicName, parameters, minimal } = model.syntax;
  const self = selfName(context, template);
  const factory = (methods: Method[]): Code =>
    emitFactory(
      [self],
      methods.map((method) => emitMethod(template, method, self)),
    );
  const own = ownMethodsOf(model);
  const defaults = own.filter(({ isAbstract }) => !isAbstract).map(({ syntax }) => syntax);
  const readsObjects = model.hooks.has("object") || model.hooks.has("schema");
  const features = [
    ...(header.clauses.has("structural") ? [helper(context, "structural")] : []),
    ...(isCombination(model) ? [helper(context, "combination")] : []),
    ...(model.hooks.has("proof") ? [helper(context, "provable")] : []),
    ...(makesValues(model) ? [helper(context, "narrowing")] : []),
    ...(readsObjects
      ? [helper(context, "following")]
      : model.hooks.has("tuple")
        ? [helper(context, "itemByItem")]
        : []),
    ...(readsDeclaredTypes(model) ? [helper(context, "declaring")] : []),
  ];

  const properties: Code[] = [`name: ${quote(name)}`];
  if (header.clauses.has("<")) properties.push(code`parameters: ${list(parameters.map(quote))}`);
  if (model.superclasses.length > 0) {
    properties.push(
      code`extends: ${list(model.superclasses.map((each) => emitSuperclass(context, template, each)))}`,
    );
  }
  properties.push(
    code`methods: ${blockObject(
      own.map((method) => emitSignature(context, template, method)),
      1,
    )}`,
  );
  if (defaults.length > 0) properties.push(code`defaults: ${factory(defaults)}`);
  if (minimal.length > 0) {
    properties.push(
      code`minimal: ${list(minimal.map((names) => list(names.map(({ text }) => quote(text)))))}`,
    );
  }
  if (features.length > 0) properties.push(code`features: ${list(features)}`);
  if (model.hooks.size > 0) properties.push(code`derive: ${factory([...model.hooks.values()])}`);
  if (model.laws.length > 0 && context.options.laws) {
    const laws = model.laws.map((law) => [emitLaw(template, law, self), ","]);
    properties.push(code`laws: (${self}) => [${lines(laws, 2)}${lines(["]"], 1)}`);
  }

  let typeClass = code`${PURE}${helper(context, "typeClass")}(${blockObject(properties, 0)})`;
  if (model.statics.length > 0) {
    const statics = model.statics.map((method) => emitMethod(template, method, self));
    typeClass = code`${PURE}${helper(context, "withStatics")}(${typeClass}, ${blockObject(statics, 0)})`;
  }
  if (publicName === undefined) return typeClass;
  return code`${PURE}${helper(context, "namedTypeClass")}(${quote(publicName)}, ${typeClass})`;
}

function emitSuperclass(context: Context, template: Template, { syntax, args }: Superclass): Code {
  const superclass = copy(template, syntax.operand.range);
  if (args.length === 0) return superclass;
  const types = list(args.map((type) => emitType(template, type)));
  return code`${PURE}${helper(context, "appliedSuperclass")}(${superclass}, ${types})`;
}

function emitSignature(
  context: Context,
  template: Template,
  { syntax, isAbstract, picks, sources, operator, isPrefix, takes, gives }: Signature,
): Code {
  const properties: Code[] = [];
  if (isAbstract) properties.push("abstract: true");
  if (picks) properties.push(code`picks: ${list(picks.map(String))}`);
  if (sources) properties.push(code`gathers: ${PURE}${emitGathering(context, sources)}`);
  if (operator !== undefined) properties.push(`${isPrefix ? "prefix" : "operator"}: ${quote(operator)}`);
  // Only `via` and `narrowing` read these, and they can do nothing without the return type.
  if (gives) {
    properties.push(code`takes: ${list(takes.map((type) => (type ? emitType(template, type) : "null")))}`);
    properties.push(code`gives: ${emitType(template, gives)}`);
  }
  if (picks?.length !== 1 || sources) return code`${propertyKey(syntax.name)}: ${inlineObject(properties)}`;
  const value = `args[${picks[0]}]`;
  const method = propertyAccess(syntax.name);
  const body = [
    `const tag = ${value}?.__struct__;`,
    `if (typeof tag === "string") return (byTag[tag] ?? find(${value}, tag)${method})(...args);`,
    `return find(${value})${method}(...args);`,
  ];
  properties.push(code`dispatch: (byTag, find) => (...args) => {${lines(body, 4)}${lines(["}"], 3)}`);
  return code`${propertyKey(syntax.name)}: ${blockObject(properties, 2)}`;
}

function emitGathering(context: Context, lists: readonly (readonly Source[])[]): Code {
  if (lists.length === 1 && lists[0]!.every(({ form }) => form === "one"))
    return `${helper(context, "severalArguments")}(${lists[0]!.map(({ place }) => place).join(", ")})`;
  const items = lists.map((sources) => list(sources.map(({ place, form }) => `[${place}, ${quote(form)}]`)));
  return code`${helper(context, "gatheredArguments")}(${join(items, ", ")})`;
}

function emitLaw(template: Template, { syntax, types }: Law, self: string): Code {
  const parameters = types.map((type, index) =>
    list([quote(syntax.parameters[index]!.name ?? `argument ${index + 1}`), emitType(template, type)]),
  );
  const check = emitMethod(template, syntax, self, "check");
  return blockObject([`name: ${quote(syntax.name)}`, code`parameters: ${list(parameters)}`, check], 2);
}
