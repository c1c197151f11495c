import { acceptor } from "./acceptor.ts";
import { declaredType } from "./declared-type.ts";
import { fieldsOf } from "./fields.ts";
import type { TypeClassLink } from "./format/links.ts";
import type { Type } from "./format/types.ts";
import { readType } from "./read-type.ts";
import { sameType } from "./same-type.ts";
import { heldTypeName, typeName } from "./type-name.ts";
import type { Conversions, Convert } from "./via-methods.ts";

/** Where the only field is not declared with the very type after `via`, each value is checked on its way in and out. */
export function guardedConversions(
  link: TypeClassLink,
  owner: Type,
  held: Type,
  plain: Conversions,
): Conversions {
  const own = onlyFieldType(link, owner);
  if (sameType(own, held)) return plain;
  const guard = (type: Type, role: string): Convert => {
    const accepts = acceptor(link, type, own.kind !== "dynamic");
    return (value) => {
      // A second argument may be of another class, which has no such field.
      if (value === undefined || accepts(value)) return value;
      throw new TypeError(
        `${link.name} for ${owner.name} via ${typeName(held)}: ${role} ${heldTypeName(value, 0)}, which is not ${typeName(type)}. Name the field's own type after via, or convert it with an Iso`,
      );
    };
  };
  const [read, written] = [guard(held, "its field holds"), guard(own, "its field would get")];
  return { to: (wrapper) => read(plain.to(wrapper)), from: (inner) => plain.from(written(inner)) };
}

export function onlyFieldType(link: TypeClassLink, owner: Type): Type {
  try {
    return declaredType(owner, (link.fieldsOf ?? fieldsOf)(owner)[0]!);
  } catch {
    // A hole holds a schema, which only a type class that follows descriptions can read.
    return readType("?");
  }
}
