import { type ClassModel, isRequired, type MethodModel } from "../../model/classes/class-model.ts";
import type { FieldTypes } from "../../model/typeclasses/field-types.ts";
import { blockObject, type Code, code } from "../code.ts";
import { helper } from "../helpers.ts";
import { propertyKey, quote } from "../literals.ts";
import { repeatableSite } from "../origin.ts";
import { emitFieldTypes } from "../typeclasses/deriving.ts";
import { emitSkips } from "../typeclasses/skips.ts";
import { linkDefaults } from "./fields.ts";
import { emitMethod, isDeclaredApart } from "./methods.ts";
import { type ClassContext, methodName } from "./names.ts";
import { emitVersions } from "./versions.ts";

export const READ_TAG = "readTag: (value) => value?.__struct__";

/** The properties of a `Definition` that open and linked classes have in common. */
export function describeMembers(context: ClassContext, model: ClassModel, fieldTypes: FieldTypes): Code[] {
  const visible = [...model.ownMethods.values()].filter(({ isPrivate }) => !isPrivate);
  const entry = (method: MethodModel): Code =>
    isDeclaredApart(method)
      ? `${propertyKey(method.syntax.name)}: ${methodName(context, method)}`
      : emitMethod(context, method);
  const methods = visible.filter(({ receiver, isAbstract }) => receiver && !isAbstract).map(entry);
  const statics = visible.filter(({ receiver }) => !receiver).map(entry);
  const abstract = visible.filter(({ isAbstract }) => isAbstract).map(({ syntax }) => quote(syntax.name));
  const site = repeatableSite(context, model.syntax.template.site);
  // `types` names the required fields that come first.
  const first = model.ownFields.findIndex(
    (field) => !isRequired(field) || !fieldTypes.types.has(field.syntax.name),
  );

  const properties = emitFieldTypes(context, model, fieldTypes);
  if (first >= 0) properties.push(code`defaults: ${linkDefaults(context, model.ownFields.slice(first))}`);
  if (methods.length > 0) properties.push(code`methods: ${blockObject(methods, 1)}`);
  if (statics.length > 0) properties.push(code`statics: ${blockObject(statics, 1)}`);
  if (model.isAbstract) properties.push(`abstract: [${abstract.join(", ")}]`);
  if (site !== undefined)
    properties.push(`variant: (parents) => ${helper(context, "variantOf")}(${site}, parents)`);
  if (context.options.freeze) properties.push(`finish: ${helper(context, "freeze")}`);
  return [...properties, ...emitSkips(model), ...emitVersions(context, model, fieldTypes.parameters)];
}
