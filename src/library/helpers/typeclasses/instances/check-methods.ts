import { refuse } from "../../values/refuse.ts";
import type { TypeClassLink } from "../format/links.ts";

/** Checks the names of the methods that an instance gives. */
export function checkMethods(
  link: TypeClassLink,
  names: string[],
  subject: string,
  mayGiveInherited: boolean,
): void {
  for (const name of names) {
    const owner = link.methods.get(name)?.owner;
    if (!owner) {
      refuse(
        `${subject} has ${name}, which is not a method of ${link.name}. Its methods are: ${Array.from(link.methods.keys()).join(", ")}`,
      );
    }
    if (owner !== link && !mayGiveInherited) {
      refuse(
        `${subject} has ${name}, which belongs in an instance of ${owner.name}, unless this one is local`,
      );
    }
  }
  const missing = missingMethods(link, names);
  if (missing) refuse(`${subject} does not implement ${missing}`);
}

export function missingMethods(link: TypeClassLink, names: string[]): string {
  const open = Array.from(link.methods).filter(
    ([name, method]) => method.owner === link && method.abstract && !names.includes(name),
  );
  if (open.length > 0) return open.map(([name]) => name).join(", ");
  if (!link.minimal || link.minimal.some((needed) => needed.every((name) => names.includes(name)))) return "";
  return link.minimal.map((needed) => needed.join(" and ")).join(" or ");
}
