import { isWildcard } from "../../types/kinds.ts";
import { sameLiteral } from "../../types/same-type.ts";
import { isLookalike } from "../../values/lookalike.ts";
import type { Candidate, Instance, Match, Resolution, Search, TypeClassLink } from "../format/links.ts";
import type { Subject } from "../format/subjects.ts";
import { candidatesFor } from "../instances/candidate-index.ts";
import { type Memo, memoFor } from "../instances/memo.ts";
import { closestInstance } from "../resolving/closest.ts";
import { joinTypes } from "../resolving/match-arguments.ts";
import { resolveUnion } from "../resolving/union.ts";
import { cacheFor, emptyCache } from "./cache.ts";

/**
 * The instance that these values share, else the closest that fits them all, else the one for their union.
 */
export function instanceForAll(link: TypeClassLink, values: unknown[]): Resolution {
  const find = (value: unknown): Resolution => link.find(value, { stack: [] });
  const each = values.map(find);
  const instances = each.map(({ instance }) => instance);
  const isServed = (instance: Instance | undefined, index: number): boolean =>
    instance ? instance === instances[0] : !instances[0] || isLookalike(values[0], values[index]);
  if (instances.every(isServed)) return each[0]!;

  // By type, and then by instance, which tells literals apart. A long list would only fill the cache.
  const memo: Memo =
    values.length < 5 && !instances.includes(undefined)
      ? memoFor(
          cacheFor(
            (link.cache.mixed ??= emptyCache()),
            values,
            values.map((_, place) => place),
          ) as Memo,
          instances as Instance[],
        )
      : {};
  if (memo.instance) return memo as Resolution;

  const search: Search = { stack: [], union: resolveUnion };
  const args = values.map((held, index): Subject => ({
    ...link.typeOf(held),
    accepts: (_, value) => sameLiteral(value, held) || find(value).instance === instances[index],
  }));
  let found = commonInstance(link, args, search);
  if (!found?.instance) {
    // Sorted, so that a hook which goes by the order of the cases does not depend on that of the arguments.
    args.sort((a, b) => (a.name < b.name ? -1 : 1));
    found = link.resolve([{ kind: "union", name: "", args, lineage: [] }], search);
  }
  if (!search.volatile) memo.instance = found.instance;
  return found.instance ? found : (each.find(({ instance }) => !instance) ?? found);
}

/** The closest instance that was declared for all these types: an ancestor's, or one `for A | B`. */
export function commonInstance(
  link: TypeClassLink,
  types: Subject[],
  search: Search,
): Resolution | undefined {
  const first = types.slice(0, 1);
  const matches = new Map<Candidate, Match>();
  for (const candidate of candidatesFor(link, first[0]!)) {
    const serves = (type: Subject): boolean =>
      candidatesFor(link, type).some((other) => {
        const own = other.definition === candidate.definition && other.match([type], search);
        return own && closestInstance(link, new Map([[other, own]]), [type], search)?.instance;
      });
    const match = !isWildcard(candidate.types[0]!) && types.every(serves) && candidate.match(first, search);
    if (!match) continue;
    // The others may hold other types, so the prerequisites must go by value, as they do for elements.
    match.bindings.forEach((bound, name) => match.bindings.set(name, joinTypes([bound])));
    matches.set(candidate, match);
  }
  return closestInstance(link, matches, first, search);
}
