import type { Resolution, Search, TypeClassLink } from "../format/links.ts";
import { noteDependent } from "../resolving/resolve.ts";
import { recall, recallLiteral, remember, rememberLiteral } from "./cache.ts";

export function findForValue(link: TypeClassLink, value: unknown, search: Search): Resolution {
  const { cache } = link;
  const cached = recall(cache, value) ?? recallLiteral(cache, value);
  if (cached) {
    noteDependent(link, search);
    return { instance: cached };
  }
  // Written out, since a spread takes longer than all the rest.
  const { stack, shallow, union, thorough } = search;
  const own: Search = { stack, shallow, union, thorough, volatile: false, literals: undefined };
  const found = link.resolve([link.typeOf(value)], own);
  search.shallow ||= own.shallow;
  if (found.instance && !own.volatile) {
    if (!own.literals) remember(cache, value, found.instance);
    else if (typeof value !== "object") rememberLiteral(cache, value, own.literals, found.instance);
  }
  return found;
}
