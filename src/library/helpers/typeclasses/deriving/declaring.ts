import { describedFields, relativeArguments } from "../../types/described-fields.ts";
import { uniqueType } from "../../types/structures.ts";
import type { Type } from "../../types/type.ts";
import type { ClassyClass } from "../../values/class-format.ts";
import { ancestorsOf } from "../../values/families.ts";
import type { TypeClassLink } from "../format/links.ts";
import type { ProductShape } from "../format/shapes.ts";
import { type Holder, holdsItem, withLayers } from "./layers.ts";

/** Gives each field that the `product` hook sees its `declared` type and its `layers`. */
export function declaring(link: TypeClassLink): void {
  const derive = link.derive!;
  link.derive = (self) => {
    const hooks = derive(self);
    return { ...hooks, product: (shape) => hooks.product!(withDeclaredTypes(link, shape, derive)) };
  };
}

/** The type parameters are those of the class that derives, which a subclass may pass on in any order. */
export function withDeclaredTypes(
  link: TypeClassLink,
  shape: ProductShape,
  derive: Holder["derive"],
): ProductShape {
  const root = shape.family.type;
  const names = (root.value as ClassyClass).__classy__.parameters ?? [];
  const parameters = names.map((name): Type => uniqueType("native", name));
  const owner = shape.type.value as ClassyClass;
  const type = { ...shape.type, args: relativeArguments({ ...root, args: parameters }, owner) };
  const holder: Holder = { link, derive, parameters, itemNames: [], mayHide: false, subject: "" };
  const ancestors = ancestorsOf(owner);
  for (const ancestor of ancestors) {
    const args = ancestor === owner ? type.args : relativeArguments(type, ancestor);
    const own = ancestor.__classy__.parameters ?? [];
    holder.itemNames.push(...own.filter((_, index) => args[index] && holdsItem(holder, args[index])));
  }
  const descriptions = ancestors.map((ancestor) => ancestor.__classy__.description?.() ?? {});
  const declared = describedFields(type);
  shape.fields.forEach((field, index) => {
    const syntax = descriptions.map(({ fields, parents }) => [fields?.[field.name], parents]);
    const mayHide = passesItem(syntax, holder.itemNames, false);
    const subject = `Cannot derive ${link.name} for ${shape.name}, field ${field.name}`;
    withLayers({ ...holder, mayHide, subject }, field, declared[index]!.type);
  });
  return shape;
}

/** Whether the item is an argument of an alias, an import or an operator, whose result need not show it. */
export function passesItem(syntax: unknown, itemNames: string[], isArgument: boolean): boolean {
  if (!Array.isArray(syntax)) return isArgument && itemNames.some((name) => syntax === `$${name}`);
  const takesArguments = isArgument || ["alias", "import", "and", "Partial"].includes(syntax[0]);
  return syntax.some((part) => passesItem(part, itemNames, takesArguments));
}
