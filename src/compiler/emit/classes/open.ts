import { type ClassModel, hasTables } from "../../model/classes/class-model.ts";
import type { FieldTypes } from "../../model/typeclasses/field-types.ts";
import { blockObject, type Code, code, inlineObject, join, lines, PURE } from "../code.ts";
import type { Emitted } from "../context.ts";
import { helper } from "../helpers.ts";
import { propertyKey, quote } from "../literals.ts";
import { origin } from "../origin.ts";
import { describeMembers, READ_TAG } from "./definition.ts";
import { emitSwitches } from "./dispatch.ts";
import { factoryBody } from "./fields.ts";
import { callsOwnDispatcher, type ClassContext, namesOf } from "./names.ts";

/** A flat class that other modules may reach: its own members and its whole factory, with no side effect. */
export function emitOpenClass(context: ClassContext, model: ClassModel, fieldTypes: FieldTypes): Emitted {
  const { dispatchers, table, hasSwitches } = namesOf(context, model);
  const variableOf = (relative: ClassModel): string => relative.syntax.template.site.variableName!;
  const descendants = model.family.slice(1);
  const dispatchesByTable = hasTables(model) && dispatchers.size > 0;
  const needsTable = hasSwitches ? dispatchesByTable : callsOwnDispatcher(model);

  const definition: Code[] = [
    `tag: ${quote(model.tag)}`,
    code`build(fields, tag) {${factoryBody(context, model, "tag", 2)}${lines(["}"], 1)}`,
    ...describeMembers(context, model, fieldTypes),
  ];
  if (descendants.length > 0) {
    // Functions, because they are not defined yet.
    const entries = descendants.map((each) => `${propertyKey(each.tag)}: () => ${variableOf(each)}`);
    definition.push(code`descendants: ${inlineObject(entries)}`);
  }
  if (hasSwitches && dispatchers.size > 0) {
    const entries = [...dispatchers].map(([method, name]) => `${propertyKey(method)}: ${name}`);
    definition.push(code`switches: ${inlineObject(entries)}`);
  }
  if (needsTable) definition.push(`dispatchers: ${table}`);
  if (dispatchesByTable) definition.push(`dispatcher: ${helper(context, "tableDispatcher")}`);
  if (dispatchesByTable && !model.parents[0]?.model!.dispatchers.size) definition.push(READ_TAG);

  const parents = model.parents.map((parent) => variableOf(parent.model!));
  const callee = helper(context, parents.length > 0 ? "openSubclass" : "openClass");
  const leading = [origin(context), ...(parents.length > 0 ? [`[${parents.join(", ")}]`] : [])];
  return {
    statements: [...(needsTable ? [`const ${table} = {};`] : []), ...emitSwitches(context, model)],
    expression: code`${PURE}${callee}(${join([...leading, blockObject(definition, 0)], ", ")})`,
  };
}
