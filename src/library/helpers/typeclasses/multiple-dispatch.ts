import { emptyCache, recall, remember } from "./cache.ts";
import type { Cache, Instance, Resolution, Search, TypeClassLink } from "./format/links.ts";

/** Finds the instance for several arguments, through a cache for the first that holds caches for the next. */
export function findForArguments(link: TypeClassLink, picks: number[], args: unknown[]): Resolution {
  if (picks.length === 1) return link.find(args[picks[0]!], { stack: [] });
  let cache = link.cache as Cache<unknown>;
  for (let index = 0; index < picks.length - 1; index++) {
    const value = args[picks[index]!];
    cache = (recall(cache, value) ?? remember(cache, value, emptyCache())) as Cache<unknown>;
  }
  const last = args[picks[picks.length - 1]!];
  const known = recall(cache, last) as { instance: Instance } | undefined;
  if (known) return known;
  const search: Search = { stack: [] };
  const types = [];
  for (const pick of picks) types.push(link.typeOf(args[pick]));
  const found = link.resolve(types, search);
  if (found.instance && !search.volatile && !search.literals) remember(cache, last, found);
  return found;
}
