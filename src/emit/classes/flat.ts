import type { ClassModel } from "../../model/classes/class-model.ts";
import { blockObject, type Code, code, inlineObject, lines } from "../code.ts";
import type { Emitted } from "../context.ts";
import { helper } from "../helpers.ts";
import { propertyKey, quote } from "../literals.ts";
import { emitDispatchers, hasTables } from "./dispatch.ts";
import { fieldProperty, linkDefaults, readFields } from "./fields.ts";
import { type ClassContext, dispatcherName, methodName, namesOf } from "./names.ts";

const LINK_VERSION = 1;

/** A class whose ancestors are all beside it: functions and one object literal, none with a side effect. */
export function emitFlatClass(
  context: ClassContext,
  model: ClassModel,
  linkExtras: readonly Code[],
): Emitted {
  const { struct } = namesOf(context, model);
  const constructor = model.ownMethods.get("new");
  const used = usedMembers(model);
  const keeps = (member: string): boolean => !used || used.has(member);
  const dispatchers = [...model.dispatchers.keys()]
    .filter((name) => keeps("dispatch") || keeps(`dispatch.${name}`))
    .map((name) => `${propertyKey(name)}: ${dispatcherName(context, model, name)}`);

  const properties: Code[] = [];
  if (keeps("struct")) properties.push(`struct: ${struct}`);
  if (keeps("new"))
    properties.push(
      `new: ${constructor && !constructor.isPrivate ? methodName(context, constructor) : struct}`,
    );
  if (keeps("is")) properties.push(`is: (value) => ${isMember(context, model)}`);
  for (const [name, method] of model.methods) {
    if (keeps(name)) properties.push(`${propertyKey(name)}: ${methodName(context, method)}`);
  }
  if (keeps("dispatch") || dispatchers.length > 0)
    properties.push(code`dispatch: ${blockObject(dispatchers, 1)}`);
  if (model.isOpen)
    properties.push(code`__classy__: ${blockObject([...link(context, model), ...linkExtras], 1)}`);
  return {
    statements: [...emitFactory(context, model), ...emitDispatchers(context, model)],
    expression: blockObject(properties, 0),
  };
}

/**
 * Bundlers remove unused functions, but not unused properties. So a class that is used, and only by naming its
 * members, lists just those. Gives nothing for a class that must list them all.
 */
function usedMembers({
  isOpen,
  syntax,
  methods,
  ownMethods,
  dispatchers,
}: ClassModel): ReadonlySet<string> | undefined {
  const used = syntax.template.site.variable?.members;
  if (isOpen || !used?.size) return undefined;
  // Anything else, such as `Dog.hasOwnProperty`, may look at the whole class.
  const isKnown = (member: string): boolean =>
    ["struct", "new", "is", "dispatch"].includes(member) ||
    methods.has(member) ||
    ownMethods.has(member) ||
    (member.startsWith("dispatch.") && dispatchers.has(member.slice("dispatch.".length)));
  return [...used].every(isKnown) ? used : undefined;
}

function emitFactory(context: ClassContext, model: ClassModel): Code[] {
  const { struct, build } = namesOf(context, model);
  const fields = [...model.fields.values()];
  const tag = model.isOpen ? "tag" : quote(model.tag);
  const literal = inlineObject([`__struct__: ${tag}`, ...fields.map(fieldProperty)]);
  const finish = (value: Code): Code =>
    context.options.freeze ? code`${helper(context, "freeze")}(${value})` : value;
  const body = (value: Code): Code => lines([...readFields(context, fields, tag), code`return ${value};`], 1);
  if (!model.isOpen) return [code`function ${struct}(fields) {${body(finish(literal))}\n}`];
  // A subclass in another file calls `build` with its own tag, and adds its fields to the result.
  return [
    code`function ${build}(fields, tag) {${body(literal)}\n}`,
    code`function ${struct}(fields) { return ${finish(`${build}(fields, ${quote(model.tag)})`)}; }`,
  ];
}

function isMember(context: ClassContext, model: ClassModel): string {
  const tag = `${helper(context, "tagOf")}(value)`;
  if (model.isOpen) return `${tag} in ${namesOf(context, model).variable}.__classy__.family`;
  if (model.family.length === 1) return `${tag} === ${quote(model.tag)}`;
  return `[${model.family.map(({ tag }) => quote(tag)).join(", ")}].includes(${tag})`;
}

function link(context: ClassContext, model: ClassModel): Code[] {
  const variableOf = (relative: ClassModel): string => namesOf(context, relative).variable;
  // Functions, because the descendants are not defined yet.
  const family = model.family.map(
    (relative) => `${propertyKey(relative.tag)}: () => ${variableOf(relative)}`,
  );
  const open = [...model.methods].filter(([, { isAbstract }]) => isAbstract);
  const abstract = inlineObject(open.map(([name, { owner }]) => `${propertyKey(name)}: ${quote(owner.tag)}`));
  return [
    `version: ${LINK_VERSION}`,
    `tag: ${quote(model.tag)}`,
    `parents: [${model.parents.map((parent) => variableOf(parent.model!)).join(", ")}]`,
    code`defaults: ${linkDefaults(context, [...model.fields.values()])}`,
    `build: ${namesOf(context, model).build}`,
    code`family: ${inlineObject(["__proto__: null", ...family])}`,
    ...(hasTables(context, model) ? [`tables: ${namesOf(context, model).tables}`] : []),
    ...(model.isAbstract ? [code`abstract: ${abstract}`] : []),
  ];
}
