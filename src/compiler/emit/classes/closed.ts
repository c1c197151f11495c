import type { ClassModel } from "../../model/classes/class-model.ts";
import { tagsOf } from "../../model/classes/versions.ts";
import { blockObject, type Code, code } from "../code.ts";
import type { Emitted } from "../context.ts";
import { helper } from "../helpers.ts";
import { propertyKey, quote } from "../literals.ts";
import { emitSwitches } from "./dispatch.ts";
import { factoryBody } from "./fields.ts";
import { type ClassContext, constantName, dispatcherName, methodName, namesOf } from "./names.ts";

/** A class whose whole family is beside it and stays there: functions and one object literal. */
export function emitClosedClass(context: ClassContext, model: ClassModel): Emitted {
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
  for (const [name, constant] of model.constants) {
    if (keeps(name))
      properties.push(`get ${propertyKey(name)}() { return ${constantName(context, constant)}; }`);
  }
  if (keeps("dispatch") || dispatchers.length > 0)
    properties.push(code`dispatch: ${blockObject(dispatchers, 1)}`);
  const finish = context.options.freeze ? helper(context, "freeze") : undefined;
  const factory = code`function ${struct}(fields) {${factoryBody(context, model, quote(model.tag), 1, finish)}\n}`;
  return {
    statements: [factory, ...emitSwitches(context, model)],
    expression: blockObject(properties, 0),
  };
}

/**
 * Bundlers remove unused functions, but not unused properties. So a class that is used, and only by naming its
 * members, lists just those. Gives nothing for a class that must list them all.
 */
function usedMembers({
  syntax,
  methods,
  ownMethods,
  constants,
  ownConstants,
  dispatchers,
}: ClassModel): ReadonlySet<string> | undefined {
  const used = syntax.template.site.variable?.members;
  if (!used?.size) return undefined;
  // Anything else, such as `Dog.hasOwnProperty`, may look at the whole class.
  const isKnown = (member: string): boolean =>
    ["struct", "new", "is", "dispatch"].includes(member) ||
    methods.has(member) ||
    ownMethods.has(member) ||
    constants.has(member) ||
    ownConstants.has(member) ||
    (member.startsWith("dispatch.") && dispatchers.has(member.slice("dispatch.".length)));
  return [...used].every(isKnown) ? used : undefined;
}

function isMember(context: ClassContext, model: ClassModel): string {
  const tag = `${helper(context, "tagOf")}(value)`;
  const tags = model.family.flatMap(tagsOf).map(quote);
  return tags.length === 1 ? `${tag} === ${tags[0]}` : `[${tags.join(", ")}].includes(${tag})`;
}
