import { checkVersion } from "../../types/named-type.ts";
import { refuse } from "../../values/refuse.ts";
import type { TypeClass, TypeClassLink } from "../format/links.ts";

export function typeClassLink(value: unknown, role: string): TypeClassLink {
  const link = (value as TypeClass | null | undefined)?.__classy__;
  if (link?.kind !== "typeclass") {
    const cause = value === undefined ? "undefined. Is there an import cycle?" : "not a type class";
    refuse(`${role} is ${cause}`);
  }
  checkVersion(link.name, link);
  return link;
}

export function checkTypeCount(link: TypeClassLink, types: unknown[]): void {
  if (types.length !== link.parameters.length) {
    refuse(
      `${link.name} takes one type for each of <${link.parameters.join(", ")}>, but got ${types.length}`,
    );
  }
}
