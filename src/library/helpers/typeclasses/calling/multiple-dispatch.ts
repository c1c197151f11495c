import type { Resolution, Search, TypeClassLink } from "../format/links.ts";
import type { Memo } from "../instances/memo.ts";
import { cacheFor } from "./cache.ts";

/** Finds the instance for one argument of each type parameter. */
export function findForArguments(link: TypeClassLink, picks: number[], args: unknown[]): Resolution {
  const search: Search = { stack: [] };
  if (picks.length === 1) return link.find(args[picks[0]!], search);
  const memo = cacheFor(link.cache, args, picks) as Memo;
  if (memo.instance) return memo as Resolution;
  const found = link.resolve(
    picks.map((pick) => link.typeOf(args[pick])),
    search,
  );
  if (!search.volatile && !search.literals) memo.instance = found.instance;
  return found;
}
