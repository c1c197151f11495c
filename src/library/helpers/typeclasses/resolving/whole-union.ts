import { isWildcard } from "../../types/kinds.ts";
import type { Type } from "../../types/type.ts";
import type { Candidate, Search, TypeClassLink } from "../format/links.ts";

/**
 * Whether an instance for a bare type variable, which applies to a union as such, stands for all of it. It does not
 * if it would serve a member too, and that member has a closer instance outside its chain.
 */
export function takesUnion(link: TypeClassLink, whole: Candidate, types: Type[], search: Search): boolean {
  if (!whole.definition!.where && whole.earlier.length === 0) return false;
  const position = types.findIndex(({ kind }) => kind === "union");
  let isRefined = false;
  for (const member of types[position]!.args) {
    const asked = types.map((type, index) => (index === position ? member : type));
    const found = link.resolve(asked, search);
    if (!found.instance) return true;
    const own = found.candidate!;
    if (own === whole || (whole.earlier.includes(own) && isWildcard(own.types[position]!))) continue;
    const match = whole.match(asked, search);
    isRefined ||= Boolean(match && whole.apply(asked, match, search).instance);
  }
  return !isRefined;
}
