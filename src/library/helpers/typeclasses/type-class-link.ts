import type { TypeClass, TypeClassLink } from "./format/links.ts";

export function typeClassLink(value: unknown, role: string): TypeClassLink {
  const link = (value as TypeClass | null | undefined)?.__classy__;
  if (link?.kind !== "typeclass") {
    const cause = value === undefined ? "undefined. Is there an import cycle?" : "not a type class";
    throw new TypeError(`${role} is ${cause}`);
  }
  if (link.version !== 1) {
    throw new TypeError(
      `${link.name} has link format ${link.version}, but this module reads format 1. Compile both with the same major version of classy.macro`,
    );
  }
  return link;
}

export function checkTypeCount(link: TypeClassLink, types: unknown[]): void {
  if (types.length !== link.parameters.length) {
    throw new TypeError(
      `${link.name} takes one type for each of <${link.parameters.join(", ")}>, but got ${types.length}`,
    );
  }
}
