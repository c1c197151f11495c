import type { TypeClassLink } from "../../../library/helpers/typeclasses/format/links.ts";

/** The type class, then its superclasses. One that is reached twice is listed twice. */
export function ancestryOf(link: TypeClassLink): TypeClassLink[] {
  return [link, ...link.superclasses.flatMap((superclass) => ancestryOf(superclass.link))];
}
