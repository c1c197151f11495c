import { describedFields, relativeArguments } from "../../types/described-fields.ts";
import { classType } from "../../types/simple-types.ts";
import { uniqueType } from "../../types/structures.ts";
import type { Type } from "../../types/type.ts";
import type { ClassyClass } from "../../values/class-format.ts";
import { ancestorsOf } from "../../values/families.ts";
import type { TypeClassLink } from "../format/links.ts";
import type { ProductShape } from "../format/shapes.ts";
import { typeToMap } from "./item-places.ts";
import { type Holder, holdsItem, withLayers } from "./layers.ts";

/** Gives each field that the `product` hook sees its `declared` type and its `layers`. */
export function declaring(link: TypeClassLink): void {
  const derive = link.derive!;
  link.derive = (self) => {
    const hooks = derive(self);
    return { ...hooks, product: (shape) => hooks.product!(withDeclaredTypes(link, shape, derive)) };
  };
}

/** The type parameters are those of the class that derives, or else of its nearest ancestor that has any, which a subclass may pass on in any order. */
export function withDeclaredTypes(
  link: TypeClassLink,
  shape: ProductShape,
  derive: Holder["derive"],
): ProductShape {
  const deriver = shape.family.type.value as ClassyClass;
  const generic = ancestorsOf(deriver).find((each) => each.__classy__.parameters) ?? deriver;
  const parameters = (generic.__classy__.parameters ?? []).map((name): Type => uniqueType("native", name));
  const root = classType(generic, parameters);
  const owner = shape.type.value as ClassyClass;
  const type = { ...shape.type, args: relativeArguments(root, owner) };
  const holder: Holder = { link, derive, parameters, itemNames: [], mayHide: false, subject: "" };
  const ancestors = ancestorsOf(owner);
  for (const ancestor of ancestors) {
    const args = ancestor === owner ? type.args : relativeArguments(type, ancestor);
    const own = ancestor.__classy__.parameters ?? [];
    holder.itemNames.push(...own.filter((_, index) => args[index] && holdsItem(holder, args[index])));
  }
  const descriptions = ancestors.map((ancestor) => ancestor.__classy__.description?.() ?? {});
  const declared = describedFields(type);
  shape.fields.forEach((field) => {
    const syntax = descriptions.map(({ fields, parents }) => [fields?.[field.name], parents]);
    const mayHide = passesItem(syntax, holder.itemNames, false);
    const subject = `Cannot derive ${link.name} for ${shape.name}, field ${field.name}`;
    const own = declared.find(({ name }) => name === field.name)!.type;
    const inField = { ...holder, mayHide, subject };
    withLayers(inField, field, own, () => typeToMap(inField, root, type, field.name, own));
  });
  return shape;
}

/** Whether the item is an argument of an alias, an import or an operator, whose result need not show it. */
export function passesItem(syntax: unknown, itemNames: string[], isArgument: boolean): boolean {
  if (!Array.isArray(syntax)) return isArgument && itemNames.some((name) => syntax === `$${name}`);
  const takesArguments = isArgument || ["alias", "import", "and", "Partial"].includes(syntax[0]);
  return syntax.some((part) => passesItem(part, itemNames, takesArguments));
}
