import { acceptor } from "../../types/acceptor.ts";
import { declaredType } from "../../types/declared-type.ts";
import { fieldsOf, plainReader } from "../../types/fields.ts";
import { readType } from "../../types/read-type.ts";
import { sameType } from "../../types/same-type.ts";
import { shownForm } from "../../types/shown-forms.ts";
import { typeName } from "../../types/type-name.ts";
import type { Type } from "../../types/type.ts";
import { heldTypeName } from "../../values/value-name.ts";
import type { TypeClassLink } from "../format/links.ts";
import type { Conversions, Convert } from "./via-methods.ts";

/** Where the only field is not declared with the very type after `via`, each value is checked on its way in and out. */
export function guardedConversions(
  link: TypeClassLink,
  owner: Type,
  held: Type,
  plain: Conversions,
): Conversions {
  const own = onlyFieldType(owner);
  if (sameType(own, held)) return plain;
  const guard = (type: Type, role: string): Convert => {
    const accepts = acceptor(type, own.kind !== "dynamic");
    return (value) => {
      // A second argument may be of another class, which has no such field.
      if (value === undefined || accepts(value) || (type === own && combinesFlags(own, value))) return value;
      throw new TypeError(
        `${link.name} for ${owner.name} via ${typeName(held)}: ${role} ${heldTypeName(value, 0)}, which is not ${typeName(type)}. Name the field's own type after via, or convert it with an Iso`,
      );
    };
  };
  const [read, written] = [guard(held, "its field holds"), guard(own, "its field would get")];
  return { to: (wrapper) => read(plain.to(wrapper)), from: (inner) => plain.from(written(inner)) };
}

/** To TypeScript, `Read | Write` is of the enum that has those two, though it is no member. */
export function combinesFlags(type: Type, value: unknown): boolean {
  const flags = type.kind === "union" && type.name ? type.args.map((member) => member.value) : [undefined];
  if (!flags.every((flag): flag is number => typeof flag === "number" && (flag & (flag - 1)) === 0))
    return false;
  return typeof value === "number" && value === (value & flags.reduce((all, flag) => all | flag, 0));
}

export function onlyFieldType(owner: Type): Type {
  try {
    return declaredType(owner, fieldsOf(owner, plainReader(shownForm))[0]!);
  } catch {
    // A hole holds a schema, which is not one of the plain forms.
    return readType("?");
  }
}
